// Text as a reader gets it, with the way back to where it is written.
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Span } from './nodes.ts';

export interface Excerpt {
  text: string;
  /** Where a position in `text` is in the source. */
  at(index: number): number;
}

export function excerptAt(text: string, start = 0): Excerpt {
  return { text, at: (index) => start + index };
}

export function sliceOf({ text, at }: Excerpt, from: number, to?: number): Excerpt {
  return { text: text.slice(from, to), at: (index) => at(from + index) };
}

export function trimmed(excerpt: Excerpt): Excerpt {
  const from = excerpt.text.length - excerpt.text.trimStart().length;
  return sliceOf(excerpt, from, from + excerpt.text.trim().length);
}

export function spanOf({ text, at }: Excerpt): Span {
  return { start: at(0), end: at(text.length) };
}

function decoded(excerpt: Excerpt, escapes: RegExp, decode: (escape: string) => string): Excerpt {
  if (excerpt.text.search(escapes) < 0) return excerpt;
  const origins: number[] = [];
  let from = 0;
  const keepUpTo = (end: number): void => {
    while (from < end) origins.push(from++);
  };
  const text = excerpt.text.replace(escapes, (escape: string, offset: number) => {
    const meaning = decode(escape);
    if (meaning === escape) return escape;
    keepUpTo(offset);
    for (let index = 0; index < meaning.length; index++) origins.push(offset);
    from = offset + escape.length;
    return meaning;
  });
  keepUpTo(excerpt.text.length + 1);
  return { text, at: (index) => excerpt.at(origins[Math.min(index, text.length)]) };
}

export function withoutEntities(excerpt: Excerpt, place: 'attribute' | 'text'): Excerpt {
  return decoded(excerpt, /&[#\w]+[;=]?/g, (entity) =>
    place === 'text' ? decodeHTML(entity) : decodeHTMLAttribute(entity),
  );
}

const controls: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '', '\r\n': '' };

/** What a string in a script holds. Its span takes in the quotation marks. */
export function stringExcerpt(code: string, { start, end }: Span): Excerpt {
  return decoded(
    excerptAt(code.slice(start + 1, end - 1), start + 1),
    /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])/gi,
    (escape) =>
      escape.length > 3
        ? String.fromCodePoint(parseInt(escape.replace(/[\\ux{}]/g, ''), 16))
        : (controls[escape.slice(1)] ?? escape.slice(1)),
  );
}
