// How large and how deep a configuration may be. Real ones stay far below; docs/migrating.md states these.
import { SyntaxKind, createScanner } from 'jsonc-parser';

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
  for (let kind = scanner.scan(); kind !== SyntaxKind.EOF; kind = scanner.scan()) {
    if (kind === SyntaxKind.OpenBraceToken || kind === SyntaxKind.OpenBracketToken) depth++;
    if (kind === SyntaxKind.CloseBraceToken || kind === SyntaxKind.CloseBracketToken) depth--;
    if (depth > limits.depth) return scanner.getTokenOffset();
  }
  return undefined;
}
