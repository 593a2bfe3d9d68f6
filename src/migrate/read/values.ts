// What reading a configuration script can yield, besides plain values.
import { isTable, listOf } from './json-shape.ts';

/** Something that only running the script would tell. */
export class Unknown {
  readonly place: string;
  readonly source: string;
  constructor(place: string, source: string) {
    this.place = place;
    this.source = source.replace(/\s+/g, ' ').slice(0, 60);
  }
}

/** A package, or a member of one, such as `webpack.ProvidePlugin`. With `args`, the result of calling that. */
export class Foreign {
  readonly name: string;
  readonly place: string;
  readonly args?: unknown[];
  constructor(name: string, place: string, args?: unknown[]) {
    this.name = name;
    this.place = place;
    this.args = args;
  }
}

/** An environment variable, perhaps with a default. The new settings can read it as well. */
export class Variable {
  readonly code: string;
  readonly fallback: unknown;
  readonly isStringified: boolean;
  constructor(code: string, fallback?: unknown, isStringified = false) {
    this.code = code;
    this.fallback = fallback;
    this.isStringified = isStringified;
  }
}

/** `__dirname`. Paths below it are the project's. */
export const rootPath = '/project';

export function inProject(path: unknown): string | undefined {
  if (typeof path !== 'string') return undefined;
  return path === rootPath
    ? '.'
    : path.startsWith(`${rootPath}/`)
      ? path.slice(rootPath.length + 1).replace(/\/$/, '')
      : undefined;
}

export { isTable, listOf };

/** Under this key, which no listing of its properties shows, a table knows where each was written. */
const places = Symbol('places');

const placesIn = (table: object): Map<string, string> | undefined => Object(table)[places];

export function notePlace(table: object, key: string, place: string): void {
  if (!placesIn(table)) Object.defineProperty(table, places, { value: new Map() });
  placesIn(table)!.set(key, place);
}

/** The file and line of a property, or else of any in its object. */
export function placeOf(table: object, key: string): string | undefined {
  return placesIn(table)?.get(key) ?? placesIn(table)?.values().next().value;
}

export function assign(
  target: Record<string, unknown>,
  source: Record<string, unknown>,
  isDeep = false,
): Record<string, unknown> {
  for (const [key, value] of Object.entries(source)) {
    const earlier = target[key];
    if (key === '__proto__') continue;
    if (isDeep && Array.isArray(earlier) && Array.isArray(value))
      target[key] = [...earlier, ...value];
    else
      target[key] =
        isDeep && isTable(earlier) && isTable(value)
          ? assign(assign({}, earlier), value, true)
          : value;
    notePlace(target, key, placeOf(source, key) ?? '');
  }
  return target;
}
