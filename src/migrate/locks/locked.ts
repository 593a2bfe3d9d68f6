// What a lock says, whichever package manager wrote it.
import type { Table } from '../app/json-shape.ts';

export type Ranges = Record<string, string>;

export interface Locked {
  /** Its name in the registry, which an alias hides. */
  name: string;
  /** Absent for what did not come from a registry. */
  version?: string;
  commit?: string;
  integrity?: string;
  dependencies: Ranges;
  optionalDependencies: Ranges;
  peerDependencies: Ranges;
  peerDependenciesMeta: Table;
  /** The entry as npm 7 and later write it. Only that tells of commands, install scripts and platforms. */
  npmEntry?: Table;
  /** The copy that this package got of another. */
  find(name: string): Locked | undefined;
}

export interface Lock {
  path: string;
  /** npm 6 and Yarn 1 note no peers. */
  knowsPeers: boolean;
  /** What the app got for an entry of its package.json. */
  declared(name: string, spec: string): Locked | undefined;
  /** What the app got for a package that only came along with another. */
  hoisted(name: string): Locked | undefined;
}

/** Splits `name@rest`, where the name may have a scope. */
export function splitAtName(text: string): [name: string, rest: string] {
  const index = text.indexOf('@', 1);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + 1)];
}

/** The package and the range that an entry of package.json asks for, through an `npm:` alias. */
export function requested(name: string, spec: string): [name: string, range: string] {
  return spec.startsWith('npm:') ? splitAtName(spec.slice('npm:'.length)) : [name, spec];
}

/** In a git address, or in that of GitHub's archive of a commit. */
export function commitIn(address = ''): string | undefined {
  const isArchive = /\.tgz#/.test(address);
  return isArchive ? undefined : /(?:#|commit=|\/)([\da-f]{40})(?:$|[&(_])/.exec(address)?.[1];
}

/** For locks that do not say which copy lay on top: a package of which there is only one version. */
export function soleVersions(packages: Iterable<Locked>): Lock['hoisted'] {
  const byName = new Map<string, Locked | undefined>();
  for (const each of packages) {
    const isSole = !byName.has(each.name) || byName.get(each.name)?.version === each.version;
    byName.set(each.name, isSole ? each : undefined);
  }
  return (name) => byName.get(name);
}
