// What reading a configuration script can yield, besides plain values.
import { Code, rootPath } from '../app/code.ts';
import type { Writable } from '../app/code.ts';
import { isTable } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';

/** Something that only running the script would tell. */
export class Unknown {
  readonly place: string;
  readonly source: string;
  constructor(place: string, source: string) {
    this.place = place;
    this.source = source.slice(0, 200).replace(/\s+/g, ' ').slice(0, 60);
  }
}

/** A package, or a member of one, such as `webpack.ProvidePlugin`. With `args`, the result of calling that. */
export class Foreign {
  readonly name: string;
  readonly place: string;
  readonly args?: unknown[];
  /** It was made with `new`, so it is at least known to be an object. */
  readonly isObject: boolean;
  constructor(name: string, place: string, args?: unknown[], isObject = false) {
    this.isObject = isObject;
    this.name = name;
    this.place = place;
    this.args = args;
  }
}

export interface Traits {
  /** What it comes to when the app's own scripts run it, if that is known. */
  today?: { value: unknown };
  /** It is this value, as JSON. */
  json?: { value: Writable };
  /** It is these, joined into a string. */
  parts?: (string | Expression)[];
  /** It is a number or a boolean, or else came whole from a function of the owner's. */
  kind?: 'literal' | 'moved';
  /** It needs brackets as part of another. */
  isLoose?: boolean;
}

/** What each build must work out anew, such as an environment variable. The new settings can do so too. */
export class Expression extends Code {
  readonly traits: Traits;
  constructor(text: string, needs: string[] = [], traits: Traits = {}) {
    super(text, needs);
    this.traits = traits;
  }
}

/** A table of which only some keys are known, so that a missing one does not mean `undefined`. */
export class PartlyKnown {
  readonly known: Table;
  readonly other: (key: string) => unknown;
  constructor(known: Table, other: (key: string) => unknown) {
    this.known = known;
    this.other = other;
  }
}

/** What a stub answers when it cannot tell. The caller knows the place. */
export const cannotTell = Symbol('cannot tell');

export const isKnownObject = (value: unknown): boolean =>
  value instanceof PartlyKnown || (value instanceof Foreign && value.isObject);

export const isOpaque = (value: unknown): boolean =>
  [Unknown, Foreign, Expression, PartlyKnown].some((kind) => value instanceof kind);

export function inProject(path: unknown): string | undefined {
  if (typeof path !== 'string') return undefined;
  return path === rootPath || path === `${rootPath}/`
    ? '.'
    : path.startsWith(`${rootPath}/`)
      ? path.slice(rootPath.length + 1).replace(/\/$/, '')
      : undefined;
}

/** A path from the project's folder, which may lead out of it. */
export function fromProject(path: string): string {
  const normal = inProject(path) ?? (path.startsWith('/') ? `..${path}` : path);
  return normal.replace(/^\.\/(?=.)|(?<=.)\/$/g, '');
}

/** Under this key, which no listing of its properties shows, a table knows where each was written. */
const places = Symbol('places');

const placesIn = (table: object): Map<string, string> | undefined => Reflect.get(table, places);

export function notePlace(table: object, key: string, place: string): void {
  if (!placesIn(table)) Object.defineProperty(table, places, { value: new Map() });
  placesIn(table)!.set(key, place);
}

/** The file and line of a property, or else of any in its object. */
export function placeOf(table: object, key: string): string | undefined {
  return placesIn(table)?.get(key) ?? placesIn(table)?.values().next().value;
}

export function assign(target: Table, source: Table, isDeep = false): Table {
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

/** Notes that a table may have got further entries. Its reader meets this one, and reports it. */
export function addUnknownEntries(table: Table, unknown: Unknown): void {
  table[`...${unknown.source}`] = unknown;
  notePlace(table, `...${unknown.source}`, unknown.place);
}
