// Writes TypeScript a statement at a time, and notes what stands for which part of a view.
import { join } from 'node:path';
import { kitDir } from '../../project/kit.ts';
import type { Word } from '../../read/expression.ts';
import type { Span } from '../../read/nodes.ts';
import type { ClassFacts } from '../app/classes.ts';
import type { Clues } from '../app/clues.ts';
import { importType } from './translation.ts';
import type { Check, Destination, Question, Translation } from './translation.ts';

export const any = '$.any';

export const isIdentifier = (name: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

export class Code {
  readonly destination: Destination;
  /** Those of the view that is being written. */
  names: Translation['names'] = [];
  aliases: Translation['aliases'] = [];
  checks: Check[] = [];
  readonly #models = new Map<string, string>();
  readonly #parts: string[] = [];
  #length = 0;
  #count = 0;

  constructor(destination: Destination, { looseClasses }: Clues) {
    this.destination = destination;
    const helpers = importType(destination.file, join(kitDir, 'view-types.d.ts'));
    const { open, derived } = looseClasses();
    const [one, other] = [open, derived].map((classes) =>
      this.#typeOf(classes.filter(this.#isTyped)),
    );
    this.write(
      `declare const $: ${helpers}.Helpers<${!destination.isForEditor}, ${one}, ${other}>;\n`,
    );
  }

  readonly #isTyped = ({ file, exportName }: ClassFacts): boolean =>
    exportName !== undefined && this.destination.isTyped(file);

  #typeOf(classes: ClassFacts[]): string {
    const types = classes.map(
      ({ file, exportName }) =>
        `(typeof ${importType(this.destination.file, file)})[${JSON.stringify(exportName)}]["prototype"]`,
    );
    return types.join(' | ') || 'never';
  }

  /** A name that nothing else in the file has. */
  fresh(prefix: string): string {
    return prefix + this.#count++;
  }

  write(text: string): void {
    this.#parts.push(text);
    this.#length += text.length;
  }

  /** Takes back what `write` has written, if a build would learn nothing from it. */
  ifChecked(write: () => void): void {
    const [parts, length, checks] = [this.#parts.length, this.#length, this.checks.length];
    write();
    if (this.checks.length > checks || this.destination.isForEditor) return;
    this.#parts.length = parts;
    this.#length = length;
  }

  /** Gives a value a name, so that it can be used twice and is written once. */
  keep(value: string): string {
    const name = this.fresh('t');
    this.write(`const ${name} = ${value};\n`);
    return name;
  }

  check(text: string, { start, end }: Span, question: Question): void {
    const generated = { start: this.#length, end: this.#length + text.length };
    this.checks.push({ generated, original: { start, end }, question });
    this.write(text);
  }

  /** A word as the view has it, for an editor to look up. */
  copy({ name, start, end }: Word): void {
    if (end - start === name.length)
      this.names.push({ generated: this.#length, original: start, length: name.length });
    this.write(name);
  }

  /** Lets an editor look the word up as a member of the value. */
  link(value: string, word: Word): void {
    if (!this.destination.isForEditor || value === any) return;
    this.write(`${value}!.`);
    this.copy(word);
    this.write(';\n');
  }

  /** Lets an editor go from a part of the view to a class, or to one of its members. */
  linkTo(source: ClassFacts, member: string | undefined, { start, end }: Span): void {
    const name = member ?? source.exportName!;
    if (!this.destination.isForEditor || !this.#isTyped(source) || !isIdentifier(name)) return;
    this.write(
      member
        ? `${this.instanceOf([source])}.`
        : `$.as<typeof ${importType(this.destination.file, source.file)}>().`,
    );
    const generated = { start: this.#length, end: this.#length + name.length };
    this.aliases.push({ generated, original: { start, end } });
    this.write(`${name};\n`);
  }

  /** A value that is an instance of one of the classes. */
  instanceOf(classes: ClassFacts[]): string {
    if (classes.length === 0 || !classes.every(this.#isTyped)) return any;
    const type = this.#typeOf(classes);
    if (!this.#models.has(type)) this.#models.set(type, this.fresh('model'));
    return this.#models.get(type)!;
  }

  /** The whole file. */
  finish(): string {
    return (
      this.#parts.join('') +
      [...this.#models].map(([type, name]) => `declare const ${name}: ${type};\n`).join('')
    );
  }
}
