import { applyEdits, modify } from 'jsonc-parser';
import { entriesOf, hashValue, keysOf } from './hashes.ts';
import type { Hashes } from './hashes.ts';
import { dependencySections, isObject } from '../compose/manifest.ts';
import type { Json, JsonObject } from '../compose/manifest.ts';
import { describeRaise, raisedRange } from './peers.ts';
import { Refusal, reasonOf } from '../shared/refusal.ts';

export interface Merged {
  text: string;
  /** What changed, and where the owner's value differs from a new one of ours, and stays. */
  notes: string[];
}

/** Brings our entries into the owner's package.json by editing its text, so that its layout stays. */
export function mergeManifest(
  existing: string,
  ours: JsonObject,
  baseline: Hashes,
  floors = new Map<string, string>(),
): Merged {
  const mark = existing.startsWith('\uFEFF') ? '\uFEFF' : '';
  let text = existing.slice(mark.length);
  let theirs = parseManifest(text);
  const notes: string[] = [];
  const set = (keys: string[], value: Json | undefined): void => {
    text = editText(text, keys, value);
    theirs = JSON.parse(text);
  };

  const wanted = new Map(entriesOf(ours));
  for (const [pointer, hash] of baseline) {
    const keys = keysOf(pointer);
    const current = valueAt(theirs, keys);
    if (wanted.has(pointer) || current === undefined) continue;
    if (hashValue(current) !== hash) {
      notes.push(`kept your ${keys.join('.')}, which the skeleton no longer has`);
      continue;
    }
    const parent = valueAt(theirs, keys.slice(0, -1));
    const isLast = keys.length > 1 && isObject(parent) && Object.keys(parent).length === 1;
    set(isLast ? keys.slice(0, -1) : keys, undefined);
    notes.push(`removed ${keys.join('.')}`);
  }

  for (const [name, floor] of floors) {
    const keys = placeOf(['devDependencies', name], theirs);
    const current = valueAt(theirs, keys);
    const raised = raisedRange(current, floor);
    // A value that is still ours is brought up to date below.
    if (!raised || hashValue(current!) === baseline.get(`/${keys[0]}/${name.replace('/', '~1')}`))
      continue;
    set(keys, raised);
    notes.push(`raised your ${describeRaise(name, current, raised)}`);
  }

  for (const [pointer, value] of wanted) {
    const keys = placeOf(keysOf(pointer), theirs);
    const current = valueAt(theirs, keys);
    const before = baseline.get(pointer);
    if (before === hashValue(value) || JSON.stringify(current) === JSON.stringify(value)) continue;
    if (current === undefined && before !== undefined) continue;
    if (current === undefined || hashValue(current) === before) {
      set(keys, value);
      if (baseline.size > 0) notes.push(`set ${keys.join('.')}`);
    } else {
      notes.push(`kept your ${keys.join('.')} (ours is ${JSON.stringify(value)})`);
    }
  }
  return { text: mark + text, notes };
}

/** The value there, or the one that stands in its way. */
function valueAt(object: JsonObject, keys: string[]): Json | undefined {
  return keys.reduce<Json | undefined>(
    (value, key) =>
      isObject(value) ? (Object.hasOwn(value, key) ? value[key] : undefined) : value,
    object,
  );
}

/** A package that the owner lists in another section must not be listed twice. */
function placeOf(keys: string[], theirs: JsonObject): string[] {
  const [section = '', name = ''] = keys;
  const installed = ['dependencies', 'devDependencies'];
  if (!installed.includes(section)) return keys;
  return (
    [section, ...installed]
      .map((each) => [each, name])
      .find((place) => valueAt(theirs, place) !== undefined) ?? keys
  );
}

function editText(text: string, keys: string[], value: Json | undefined): string {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = {
    insertSpaces: indent[0] === ' ',
    tabSize: indent[0] === ' ' ? indent.length : 4,
  };
  const isSorted = dependencySections.includes(keys[0] ?? '');
  const getInsertionIndex = (names: string[]): number => {
    const isSection = names.includes(keys[0]!) || !isObject(JSON.parse(text)[keys[0]!]);
    const index =
      isSorted && !isSection
        ? names.findIndex((name) => name.localeCompare(keys[1]!, 'en') > 0)
        : -1;
    return index < 0 ? names.length : index;
  };
  return applyEdits(text, modify(text, keys, value, { formattingOptions, getInsertionIndex }));
}

function parseManifest(text: string): JsonObject {
  try {
    const manifest: unknown = JSON.parse(text);
    if (!isObject(manifest)) throw new Error('it is not an object');
    if (text.includes('\uFFFD')) throw new Error('it is in another encoding');
    return manifest;
  } catch (error) {
    throw new Refusal(
      `package.json cannot be read as UTF-8 JSON (${reasonOf(error)}). Repair or remove it, then run again.`,
    );
  }
}
