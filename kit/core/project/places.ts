// The one form in which a mistake in a file is shown.
import { readFileSync } from 'node:fs';
import { isFile, pathFrom } from './files.ts';

export interface Mistake {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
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
  const before = text.slice(0, offset).split('\n');
  return { line: before.length, column: before.at(-1)!.length + 1 };
}

/** The place and the cause, and below them the line itself, unless it is blank or too long to read. */
export function describeMistake({ file, line, column, cause }: Mistake): string {
  const heading = `${pathFrom(process.cwd(), file)}:${line}:${column}  ${cause}`;
  const text = linesOf(file)[line - 1] ?? '';
  if (!text.trim() || text.length > 200) return heading;
  const margin = `  ${line} | `;
  const indent = (margin + text.slice(0, column - 1)).replace(/[^\t]/g, ' ');
  return `${heading}\n${margin}${text}\n${indent}~`;
}
