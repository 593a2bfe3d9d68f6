import { createHash } from 'node:crypto';
import { isObject } from '../compose/manifest.ts';
import type { Json, JsonObject } from '../compose/manifest.ts';

export type Hashes = Map<string, string>;

const digest = (text: string, encoding: BufferEncoding): string =>
  createHash('sha256').update(text, encoding).digest('hex').slice(0, 16);

/** A checkout with CRLF line ends has the same hash. */
export function hashFile(contents: Buffer): string {
  return digest(contents.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

export function hashValue(value: Json | undefined): string {
  return digest(JSON.stringify(value), 'utf8');
}

/** Every value that is not an object, by its JSON Pointer. */
export function entriesOf(object: JsonObject, parent = ''): [string, Json][] {
  return Object.entries(object).flatMap(([key, value = null]): [string, Json][] => {
    const pointer = `${parent}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    return isObject(value) ? entriesOf(value, pointer) : [[pointer, value]];
  });
}

export function keysOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function hashEntries(manifest: JsonObject): Hashes {
  return new Map(entriesOf(manifest).map(([pointer, value]) => [pointer, hashValue(value)]));
}
