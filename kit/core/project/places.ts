// The one form in which a mistake in a file is shown.
import { readFileSync } from 'node:fs';
import { isFile, pathFrom } from './files.ts';

export interface Mistake {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  /** How many characters to mark. */
  length?: number;
  cause: string;
}

export function linesOf(file: string): string[] {
  return isFile(file)
    ? readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .split(/\r?\n/)
    : [];
}

export function positionAt(text: string, offset: number): Pick<Mistake, 'line' | 'column'> {
  return positionsIn(text)(offset);
}

/** Like `positionAt`, for many offsets in one text. */
export function positionsIn(text: string): (offset: number) => Pick<Mistake, 'line' | 'column'> {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    const index = lastAtOrBefore(starts, offset, (start) => start);
    return { line: index + 1, column: offset - starts[index] + 1 };
  };
}

/** In a sorted list, the index of the last item that starts no later than `offset`, or -1. */
export function lastAtOrBefore<Item>(
  items: Item[],
  offset: number,
  startOf: (item: Item) => number,
): number {
  let [low, high] = [-1, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (startOf(items[middle]) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

const widest = 200;

/** The place and the cause, and below them the line itself, or the part of a long one that is around the place. */
export function describeMistake(mistake: Mistake): string {
  return describeAmong(linesOf(mistake.file), mistake);
}

function describeAmong(lines: string[], mistake: Mistake): string {
  const { file, line, column, length = 1, cause } = mistake;
  const heading = `${pathFrom(process.cwd(), file)}:${line}:${column}  ${cause}`;
  const whole = lines[line - 1] ?? '';
  const from = whole.length > widest ? Math.max(0, column - widest / 4) : 0;
  const text = whole.slice(from, from + (whole.length > widest ? widest / 2 : widest));
  if (!text.trim()) return heading;
  const margin = `  ${line} | ${from > 0 ? '…' : ''}`;
  const before = text.slice(0, column - 1 - from);
  const marks = '~'.repeat(Math.max(1, Math.min(length, text.length - before.length)));
  const rest = from + text.length < whole.length ? '…' : '';
  return `${heading}\n${margin}${text}${rest}\n${(margin + before).replace(/[^\t]/g, ' ')}${marks}`;
}

/** Each of them, with a blank line between. */
export function describeMistakes(mistakes: Mistake[]): string {
  const files = new Set(mistakes.map(({ file }) => file));
  const lines = new Map([...files].map((file) => [file, linesOf(file)]));
  return mistakes.map((mistake) => describeAmong(lines.get(mistake.file)!, mistake)).join('\n\n');
}
