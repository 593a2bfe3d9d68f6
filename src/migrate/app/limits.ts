// How large and how deep a configuration may be. Real ones stay far below; docs/migrating.md states these.
import { createScanner } from 'jsonc-parser';

export const limits = {
  depth: 200,
  megabytes: 5,
  /** A lock lists every package. */
  lockMegabytes: 100,
  /** The expressions worked out in one reading of a script, which may loop or recurse. */
  steps: 2_000_000,
};

export const tooDeep = `it is nested more than ${limits.depth} deep, which is the limit`;

/** Where JSON first passes the limit. The parser would overflow the stack there. */
export function offsetPastDepth(text: string): number | undefined {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const sign = text[scanner.getTokenOffset()];
    if (sign === '{' || sign === '[') depth++;
    if (sign === '}' || sign === ']') depth--;
    if (depth > limits.depth) return scanner.getTokenOffset();
  }
  return undefined;
}
