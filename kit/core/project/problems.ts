import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { mistakeIn } from './compiler-errors.ts';
import { isFile, lineAt } from './files.ts';
import { describeMistake } from './places.ts';
import type { Project } from './project.ts';

export function reasonOf(error: unknown): string {
  const mistake = mistakeIn(error);
  if (mistake) return describeMistake(mistake);
  const { message = String(error) } = Object(error);
  // With RUST_BACKTRACE set, native compilers add a trace of their own.
  return message.replace(/\s*Stack backtrace:[^]*/, '');
}

/** An error that bundlers, which like to print stacks and properties, show as its message alone. */
export class Problem extends Error {
  /** Bundlers add to `message`. */
  readonly #text: string;

  constructor(text: string) {
    super(text);
    this.#text = this.stack = text;
  }

  [inspect.custom](): string {
    return this.#text;
  }
}

export function plainError(problem: unknown): Problem {
  return new Problem(problem instanceof Problem ? inspect(problem) : reasonOf(problem));
}

/** The file and the line in which some text stands, preferably in quotes. */
export function placeOf(project: Project, file: string, text: string): string {
  const source = isFile(file) ? readFileSync(file, 'utf8') : '';
  const offset = [`'${text}'`, `"${text}"`, text]
    .map((spelling) => source.indexOf(spelling))
    .find((index) => index >= 0);
  return project.relativePath(file) + (offset === undefined ? '' : `:${lineAt(source, offset)}`);
}

export function describeMissing(project: Project, request: string, referrer: string): string {
  return `${placeOf(project, referrer, request)} needs "${request}", which cannot be found. Check the spelling, or install the package.`;
}

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`Warning: ${message}`);
  warned.add(message);
}

/** Stops the build, unless the settings let it pass, or it is in a package that the owner cannot mend. */
export function reportUnresolved(project: Project, file: string, message: string): void {
  if (project.isOwn(file) && project.settings.unresolved !== 'warn') throw new Error(message);
  warnOnce(message);
}

/** For an error in which Rolldown has collected others. One cause is told once, however many files meet it. */
export function reasonsOf(collected: unknown): string {
  const { errors = [collected] }: { errors?: unknown[] } = Object(collected);
  return [...new Set(errors.map((error) => plainError(error).message))].join('\n\n');
}
