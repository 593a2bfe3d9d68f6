import { inspect } from 'node:util';
import { mistakeIn } from './compiler-errors.ts';
import { describeMistake } from './places.ts';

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

/** A function that prints each warning the first time that it is given. */
export function warningOnce(printed = new Set<string>()): (message: string) => void {
  return (message) => {
    if (!printed.has(message)) console.warn(`Warning: ${message}`);
    printed.add(message);
  };
}

/** For an error in which Rolldown has collected others. One cause is told once, however many files meet it. */
export function reasonsOf(collected: unknown): string {
  const { errors = [collected] }: { errors?: unknown[] } = Object(collected);
  return onceEach(errors.map((error) => plainError(error).message)).join('\n\n');
}

/** Each message once, with the number of other files that met it, unless it gives that itself. */
export function onceEach(messages: string[]): string[] {
  const others = new Map<string, number>();
  for (const message of messages) others.set(message, (others.get(message) ?? -1) + 1);
  return [...others].map(([message, count]) =>
    count === 0 || /other files? needs? it too\.$/.test(message)
      ? message
      : `${message}\nThis stops ${count} other ${count === 1 ? 'file' : 'files'} too.`,
  );
}
