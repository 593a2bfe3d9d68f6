import type { Span } from '../read/nodes.ts';
import type { Attribute } from '../read/view.ts';

export interface Edit extends Span {
  text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Keeps the lines that follow where they are, for tools that take no map of the change. */
export function replacement(source: string, { start, end }: Span, text: string): Edit {
  return { start, end, text: text + source.slice(start, end).replace(/[^\n]/g, '') };
}

/** Replaces ranges that do not overlap. Insertions at one place keep their order. */
export function applyEdits(source: string, edits: Edit[]): string {
  let output = '';
  let position = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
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

/** Code that goes around a whole script. */
export interface Wrapper {
  before: string;
  after: string;
}

/** The first is the outermost. */
export function wrappingEdits(source: string, wrappers: (Wrapper | undefined)[]): Edit[] {
  const present = wrappers.filter((each) => each !== undefined);
  return [
    ...present.map(({ before }) => insertion(0, before)),
    ...present.toReversed().map(({ after }) => insertion(source.length, after)),
  ];
}
