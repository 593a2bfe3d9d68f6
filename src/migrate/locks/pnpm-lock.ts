// pnpm-lock.yaml, in versions 5, 6 and 9.
import valid from 'semver/functions/valid.js';
import { at, tableOf, textOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { commitIn, soleVersions, splitAtName } from './locked.ts';
import type { Lock, Locked, Ranges } from './locked.ts';

export function readPnpmLock(path: string, yaml: Table): Lock {
  const hasSlashes = Number.parseFloat(String(yaml.lockfileVersion)) < 6;
  const packages = new Map<string, Locked>();

  /** Of `/name/1.0.0_peer@2.0.0`, `/name@1.0.0(peer@2.0.0)` or `name@1.0.0(peer@2.0.0)`. */
  function identify(key: string): [name: string, version: string] {
    if (!hasSlashes) return splitAtName(key.replace(/^\/|\(.*/g, ''));
    const [, name = '', version = ''] = /^\/((?:@[^/]+\/)?[^/]+)\/([^_]+)/.exec(key) ?? [];
    return [name, version];
  }
  /** A reference is a version, or for an alias or a git address a whole key. */
  const follow = (name: string, reference = ''): Locked | undefined =>
    [`${name}@${reference}`, `/${name}@${reference}`, `/${name}/${reference}`, reference]
      .map((key) => packages.get(key))
      .find(Boolean);

  const links: (() => void)[] = [];
  for (const [key, value] of Object.entries(tableOf(yaml.snapshots ?? yaml.packages))) {
    const entry = { ...tableOf(at(yaml, 'packages', key.replace(/\(.*/, ''))), ...tableOf(value) };
    const [name, version] = identify(key);
    const resolution = textsOf(entry.resolution);
    const references = { ...textsOf(entry.dependencies), ...textsOf(entry.optionalDependencies) };
    const locked: Locked = {
      name: textOf(entry.name) ?? name,
      version: valid(version) ?? undefined,
      commit: resolution.commit ?? commitIn(resolution.tarball),
      integrity: resolution.integrity,
      dependencies: {},
      optionalDependencies: {},
      peerDependencies: textsOf(entry.peerDependencies),
      peerDependenciesMeta: tableOf(entry.peerDependenciesMeta),
      find: (other) => follow(other, references[other]),
    };
    packages.set(key, locked);

    // pnpm notes versions and not ranges, and lists the peers among them.
    const versionsIn = (section: unknown): Ranges =>
      Object.fromEntries(
        Object.entries(textsOf(section))
          .filter(([other]) => !Object.hasOwn(locked.peerDependencies, other))
          .map(([other, reference]) => {
            const found = locked.find(other);
            return [other, (found?.name === other && found.version) || `pnpm:${reference}`];
          }),
      );
    links.push(() => {
      locked.dependencies = versionsIn(entry.dependencies);
      locked.optionalDependencies = versionsIn(entry.optionalDependencies);
    });
  }
  for (const link of links) link();

  const root = at(yaml, 'importers', '.') ?? yaml;
  return {
    path,
    knowsPeers: true,
    declared(name) {
      const entry = ['dependencies', 'devDependencies', 'optionalDependencies']
        .map((section) => at(root, section, name))
        .find(Boolean);
      return follow(name, textOf(at(entry, 'version') ?? entry));
    },
    hoisted: soleVersions(packages.values()),
  };
}
