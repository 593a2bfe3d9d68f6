import { readFileSync } from 'node:fs';
import { isFile, lineAt } from './files.ts';
import type { Project } from './project.ts';

export function reasonOf(error: unknown): string {
  const { message = String(error) } = Object(error);
  // With RUST_BACKTRACE set, native compilers add a trace of their own.
  return message.replace(/\s*Stack backtrace:[^]*/, '');
}

/** An error that bundlers, which like to print stacks, show as its message alone. */
export function plainError(problem: unknown): Error {
  const message = reasonOf(problem);
  return Object.assign(new Error(message), { stack: message });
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
