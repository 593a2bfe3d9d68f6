import { loadData } from './data.ts';

type Ranges = Record<string, string>;

export interface LockEntry {
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  [key: string]: unknown;
}

interface Edge {
  to: string;
  dev?: boolean;
  optional?: boolean;
  peer?: boolean;
}

const flagNames = ['dev', 'optional', 'devOptional', 'peer'];

function testedPackages(): Record<string, LockEntry> {
  return loadData<{ packages: Record<string, LockEntry> }>('../toolchain/package-lock.json')
    .packages;
}

export function testedVersion(name: string): string {
  return String(testedPackages()[`node_modules/${name}`]!.version);
}

/** The part of the toolchain's lock that this package.json reaches, flagged as npm would flag it. */
export function deriveLock(manifestText: string, kitEntry: LockEntry): string {
  const { name, version, dependencies, devDependencies, engines, peerDependencies } =
    JSON.parse(manifestText);
  const entries: Record<string, LockEntry> = {
    ...testedPackages(),
    'node_modules/aurelia-kit': kitEntry,
    '': { name, version, dependencies, devDependencies, engines, peerDependencies },
  };

  const edges = new Map<string, Edge[]>();
  const reach = (follow: (edge: Edge) => boolean): Set<string> => {
    const reached = new Set(['']);
    for (const path of reached) {
      if (!edges.has(path)) edges.set(path, edgesOf(path, entries));
      for (const edge of edges.get(path)!) if (follow(edge)) reached.add(edge.to);
    }
    return reached;
  };
  // An optional peer is never a reason to install a package, but it counts towards the flags.
  const all = reach(({ optional, peer }) => !(optional && peer));
  const notDev = reach(({ to, dev }) => all.has(to) && !dev);
  const notOptional = reach(({ optional }) => !optional);
  const neither = reach(({ dev, optional }) => !dev && !optional);
  const notPeer = reach(({ peer }) => !peer);

  const packages = Object.keys(entries)
    .filter((path) => all.has(path))
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((path) => {
      const [dev, optional] = [!notDev.has(path), !notOptional.has(path)];
      const flags = {
        dev,
        optional,
        devOptional: !dev && !optional && !neither.has(path),
        peer: !notPeer.has(path),
      };
      return [path, withFlags(entries[path]!, flags)];
    });
  return `${JSON.stringify({ name, version, lockfileVersion: 3, requires: true, packages: Object.fromEntries(packages) }, null, 2)}\n`;
}

function edgesOf(path: string, entries: Record<string, LockEntry>): Edge[] {
  const entry = entries[path]!;
  const kinds = new Map<string, Omit<Edge, 'to'>>();
  // A later kind wins, as in npm.
  for (const name in entry.peerDependencies)
    kinds.set(name, { peer: true, optional: entry.peerDependenciesMeta?.[name]?.optional });
  for (const name in entry.dependencies) kinds.set(name, {});
  for (const name in entry.optionalDependencies) kinds.set(name, { optional: true });
  for (const name in entry.devDependencies) kinds.set(name, { dev: true });
  return [...kinds].flatMap(([name, kind]) => {
    const to = locate(name, path, entries);
    return to ? [{ to, ...kind }] : [];
  });
}

/** Looks for a package as Node does, from the innermost node_modules outwards. */
export function locate(
  name: string,
  from: string,
  entries: Record<string, LockEntry>,
): string | undefined {
  const path = `${from}${from && '/'}node_modules/${name}`;
  if (path in entries) return path;
  return from
    ? locate(name, from.slice(0, Math.max(from.lastIndexOf('/node_modules/'), 0)), entries)
    : undefined;
}

/** npm writes identity first, then plain values, then objects, each in alphabetical order. */
function withFlags(entry: LockEntry, flags: Record<string, boolean>): LockEntry {
  const fields = [
    ...Object.entries(entry).filter(([key]) => !flagNames.includes(key)),
    ...Object.entries(flags).filter(([, isSet]) => isSet),
  ];
  const rank = ([key, value]: [string, unknown]): string => {
    const isObject = typeof value === 'object' && !Array.isArray(value);
    const leading = ['name', 'version', 'resolved', 'integrity', 'dependencies'].indexOf(key);
    return `${Number(isObject)}${leading < 0 ? 9 : leading}${key}`;
  };
  return Object.fromEntries(fields.sort((a, b) => (rank(a) < rank(b) ? -1 : 1)));
}
