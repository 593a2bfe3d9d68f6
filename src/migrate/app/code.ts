// What may be written into a moved app's configuration, and how.
import { isTable } from './json-shape.ts';

/** `__dirname`, while a script is read. No value that holds it is written. */
export const rootPath = '/<project>';

/** An expression for aurelia.config.mjs, where a plain value will not do. */
export class Code {
  readonly text: string;
  /** The statements that must come before it in that file. */
  readonly #needs: string[];

  constructor(text: string, needs: string[] = []) {
    this.text = text;
    this.#needs = [...new Set(needs)];
  }

  get needs(): string[] {
    return this.#needs;
  }
}

export type Primitive = string | number | boolean | null | undefined;

/** What a reader could not work out is of no such type, and so cannot reach a file. */
export type Writable = Primitive | Code | Writable[] | { [key: string]: Writable };

export function isPrimitive(value: unknown): value is Primitive {
  return value == null || ['string', 'number', 'boolean'].includes(typeof value);
}

export function isWritable(value: unknown, outer: unknown[] = []): value is Writable {
  if (typeof value === 'string') return !value.includes(rootPath);
  if (isPrimitive(value) || value instanceof Code) return true;
  if (!(Array.isArray(value) || isTable(value)) || outer.includes(value)) return false;
  return Object.values(value).every((item) => isWritable(item, [...outer, value]));
}

export function codeIn(value: Writable): Code[] {
  if (value instanceof Code) return [value];
  return isPrimitive(value) ? [] : Object.values(value).flatMap(codeIn);
}

export function needsOf(value: Writable): string[] {
  return codeIn(value).flatMap(({ needs }) => needs);
}

/** Data that JSON could hold. */
export function isPlain(value: unknown): value is Writable {
  return isWritable(value) && codeIn(value).length === 0;
}

/** As the value of a table's entry, it puts the entries of another table there. */
export class Spread extends Code {}

const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (sign) => (sign === '\\"' ? '"' : sign === "'" ? "\\'" : sign))}'`;

export const isName = (key: string): boolean => /^[a-z_$][\w$]*$/i.test(key);

/** A value as a person would write it in a script. */
export function formatValue(value: Writable, indent = ''): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quote(value);
  if (isPrimitive(value)) return String(value);
  const inner = `${indent}  `;
  const items = Array.isArray(value)
    ? value.map((item) => formatValue(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) =>
          item instanceof Spread
            ? `...(${item.text})`
            : `${isName(key) ? key : quote(key)}: ${formatValue(item, inner)}`,
        );
  if (items.length === 0) return Array.isArray(value) ? '[]' : '{}';
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{ ', ' }'];
  const line = open + items.join(', ') + close;
  return line.length + indent.length < 80 && !line.includes('\n')
    ? line
    : `${open.trim()}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close.trim()}`;
}

export type EnvironmentName = 'dev' | 'stage' | 'prod';

/** One value, or an expression that chooses. An environment that is not named gets production's. */
export function byEnvironment(values: Map<EnvironmentName, Writable>): Writable {
  const inProduction = formatValue(values.get('prod'), '    ');
  const choices = [...values]
    .map(([name, value]) => [name, formatValue(value, '    ')])
    .filter(([, text]) => text !== inProduction)
    .map(([name, text]) => `environment === '${name}' ? ${text} : `);
  const [only] = choices;
  if (choices.length === 1 && inProduction === 'false' && only!.endsWith(' ? true : '))
    return new Code(only!.replace(' ? true : ', ''));
  return choices.length === 0
    ? values.get('prod')
    : new Code(choices.join('') + inProduction, needsOf([...values.values()]));
}
