// npm puts at the top whichever version of a package it meets first, and copies the others below
// each user. With the commonest version at the top, the same versions take fewer copies.
import { readFileSync, writeFileSync } from 'node:fs';
import { locate } from '../../src/compose/lock.ts';
import type { LockEntry } from '../../src/compose/lock.ts';

type Entries = Record<string, LockEntry>;

const nameOf = (path: string): string => path.split('node_modules/').at(-1)!;

export function hoistCommonVersions(lockFile: string): void {
  const lock = JSON.parse(readFileSync(lockFile, 'utf8'));
  let entries: Entries = lock.packages;
  for (const name of new Set(Object.keys(entries).map(nameOf))) {
    const moved = withCommonestAtTop(name, entries);
    if (moved && Object.keys(moved).length < Object.keys(entries).length) entries = moved;
  }
  lock.packages = Object.fromEntries(
    Object.entries(entries).sort(([a], [b]) => a.localeCompare(b, 'en')),
  );
  writeFileSync(lockFile, `${JSON.stringify(lock, null, 2)}\n`);
}

/** Only a package that needs no other, and that nothing shares as a peer, can move freely. */
function withCommonestAtTop(name: string, entries: Entries): Entries | undefined {
  const paths = Object.keys(entries).sort((a, b) => a.length - b.length);
  const copies = paths.filter((path) => nameOf(path) === name);
  const isPlain = (entry: LockEntry): boolean =>
    !['dependencies', 'optionalDependencies', 'peerDependencies', 'inBundle'].some(
      (key) => key in entry,
    );
  const isPinned = paths.some((path) => {
    const { dependencies, devDependencies, optionalDependencies, peerDependencies } =
      entries[path]!;
    return (
      name in
      {
        ...devDependencies,
        ...optionalDependencies,
        ...peerDependencies,
        ...(path ? {} : dependencies),
      }
    );
  });
  if (copies.length < 3 || isPinned || !copies.every((path) => isPlain(entries[path]!)))
    return undefined;

  const uses = paths
    .filter((path) => entries[path]!.dependencies?.[name])
    .map((path) => ({ path, wanted: entries[locate(name, path, entries)!]! }));
  const countOf = ({ version }: LockEntry): number =>
    uses.filter(({ wanted }) => wanted.version === version).length;
  const moved = { ...entries };
  for (const path of copies) delete moved[path];
  moved[`node_modules/${name}`] = uses
    .map(({ wanted }) => wanted)
    .toSorted((a, b) => countOf(b) - countOf(a))[0]!;
  for (const { path, wanted } of uses)
    if (moved[locate(name, path, moved)!]!.version !== wanted.version)
      moved[`${path}/node_modules/${name}`] = wanted;
  return moved;
}
