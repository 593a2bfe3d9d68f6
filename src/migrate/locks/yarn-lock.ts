// yarn.lock, of Yarn 1 and of later ones.
import valid from 'semver/functions/valid.js';
import { at, tableOf, textOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { commitIn, requested, soleVersions, splitAtName } from './locked.ts';
import type { Lock, Locked, Ranges } from './locked.ts';

/** Later Yarns write `npm:^1.0.0` for a plain range. An alias has a name there, and stays. */
const plain = (spec: string): string => spec.replace(/^npm:(?!.+@)/, '');

export function readYarnLock(path: string, { __metadata: metadata, ...entries }: Table): Lock {
  const bySpec = new Map<string, Locked>();
  const declared = (name: string, spec: string): Locked | undefined =>
    bySpec.get(`${name}@${plain(spec)}`);

  for (const [key, value] of Object.entries(entries)) {
    const entry = tableOf(value);
    const specs = key.split(/, */).map(splitAtName);
    const source = textOf(entry.resolution ?? entry.resolved) ?? '';
    const commit = commitIn(source);
    const isFromRegistry = metadata
      ? splitAtName(source)[1].startsWith('npm:')
      : !commit && !/^(file|link):/.test(specs[0]![1]);
    const [dependencies, optionalDependencies]: [Ranges, Ranges] = [
      {},
      textsOf(entry.optionalDependencies),
    ];
    for (const [name, spec] of Object.entries(textsOf(entry.dependencies))) {
      const isOptional = at(entry, 'dependenciesMeta', name, 'optional') === 'true';
      (isOptional ? optionalDependencies : dependencies)[name] = plain(spec);
    }
    const locked: Locked = {
      name: requested(specs[0]![0], plain(specs[0]![1]))[0],
      version: (isFromRegistry && valid(textOf(entry.version))) || undefined,
      commit,
      integrity: textOf(entry.integrity),
      dependencies,
      optionalDependencies,
      peerDependencies: textsOf(entry.peerDependencies),
      peerDependenciesMeta: tableOf(entry.peerDependenciesMeta),
      find: (name) => declared(name, dependencies[name] ?? optionalDependencies[name] ?? ''),
    };
    for (const [name, spec] of specs) bySpec.set(`${name}@${plain(spec)}`, locked);
  }
  const hoisted = soleVersions([...bySpec.values()].filter(({ version }) => version));
  return {
    path,
    knowsPeers: metadata !== undefined,
    // package.json may have been edited since. The caller checks that the version still fits.
    declared: (name, spec) => declared(name, spec) ?? hoisted(requested(name, spec)[0]),
    hoisted,
  };
}
