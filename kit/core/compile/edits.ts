import type { Attribute } from '../read/view.ts';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Replaces ranges that do not overlap. Everything between them stays as it is. */
export function applyEdits(source: string, edits: Edit[]): string {
  let output = '';
  let position = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    output += source.slice(position, start) + text;
    position = end;
  }
  return output + source.slice(position);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Gives an attribute a new value, already escaped, and quotation marks if it now needs them. */
export function replaceValue({ raw, start, quote }: Attribute, escaped: string): Edit {
  const needsQuotes = !quote && /[\s>]/.test(escaped);
  const text = needsQuotes ? `"${escaped.replaceAll('"', '&quot;')}"` : escaped;
  return { start, end: start + raw.length, text };
}
