// package-lock.json and npm-shrinkwrap.json, in versions 1 to 3.
import valid from 'semver/functions/valid.js';
import { locate } from '../../compose/lock.ts';
import { isTable, tableOf, textOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { commitIn, requested } from './locked.ts';
import type { Lock, Locked } from './locked.ts';

/** Version 1 nests its entries. These are the same by path, as later versions list them. */
function flatten(entry: Table, parent: string, into: Record<string, Table>): void {
  for (const [name, value] of Object.entries(tableOf(entry.dependencies))) {
    const { version = '', resolved, integrity, requires, optional } = tableOf(value);
    const path = `${parent}node_modules/${name}`;
    const [realName, number] = requested(name, String(version));
    into[path] = {
      name: realName,
      version: number,
      resolved: valid(number) ? resolved : number,
      integrity,
      optional,
      dependencies: requires,
    };
    flatten(tableOf(value), `${path}/`, into);
  }
}

export function readNpmLock(path: string, json: Table): Lock {
  const isWhole = isTable(json.packages);
  const entries: Record<string, Table> = {};
  if (!isWhole) flatten(json, '', entries);
  for (const [place, entry] of Object.entries(tableOf(json.packages)))
    entries[place] = tableOf(entry);

  const packages = new Map<string | undefined, Locked>();
  for (const [place, entry] of Object.entries(entries)) {
    const resolved = textOf(entry.resolved) ?? '';
    const commit = commitIn(resolved);
    const isFromRegistry = !commit && !entry.link && !/^(file:|git)/.test(resolved);
    const ranges = Object.entries(textsOf(entry.dependencies));
    // Version 1 marks the package that is optional, and not the need for it.
    const isOptional = ([name]: [string, string]): boolean =>
      !isWhole && entries[locate(name, place, entries) ?? '']?.optional === true;
    packages.set(place, {
      name: textOf(entry.name) ?? place.split('node_modules/').pop()!,
      version: (isFromRegistry && valid(textOf(entry.version))) || undefined,
      commit,
      integrity: textOf(entry.integrity),
      dependencies: Object.fromEntries(ranges.filter((each) => !isOptional(each))),
      optionalDependencies: {
        ...Object.fromEntries(ranges.filter(isOptional)),
        ...textsOf(entry.optionalDependencies),
      },
      peerDependencies: textsOf(entry.peerDependencies),
      peerDependenciesMeta: tableOf(entry.peerDependenciesMeta),
      npmEntry: isWhole ? entry : undefined,
      find: (name) => packages.get(locate(name, place, entries)),
    });
  }
  const onTop = (name: string): Locked | undefined => packages.get(`node_modules/${name}`);
  return { path, knowsPeers: isWhole, declared: onTop, hoisted: onTop };
}
