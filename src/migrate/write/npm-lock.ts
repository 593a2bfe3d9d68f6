// Adds the app's own packages, with what they brought along, to the lock of our tools.
// npm completes it at the first install, so whatever cannot be written down rightly is left out.
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import { locate } from '../../compose/lock.ts';
import type { LockEntry } from '../../compose/lock.ts';
import { isOfficial } from '../app/core-packages.ts';
import { at } from '../app/json-shape.ts';
import type { Locked, Ranges } from '../locks/locked.ts';

const npmFields = ['license', 'bin', 'engines', 'os', 'cpu', 'libc', 'hasInstallScript'];
/** Packages that need other versions of each other would nest for ever. */
const deepest = 6;

function canBeWritten({ version, npmEntry, dependencies, optionalDependencies }: Locked): boolean {
  const specs = Object.values({ ...dependencies, ...optionalDependencies });
  return (
    version !== undefined &&
    specs.every((spec) => spec.startsWith('npm:') || !/[:/]/.test(spec)) &&
    // Which of its optional packages suits a platform, only npm's own entries tell.
    (npmEntry
      ? !npmEntry.bundleDependencies && !npmEntry.hasShrinkwrap
      : Object.keys(optionalDependencies).length === 0)
  );
}

function entryOf(name: string, locked: Locked): LockEntry {
  const { version, integrity, npmEntry = {}, optionalDependencies, peerDependencies } = locked;
  const tables = {
    dependencies: Object.fromEntries(
      Object.entries(locked.dependencies).map(([other, range]) => [
        other,
        isOfficial(other) && valid(range) ? `^${range}` : range,
      ]),
    ),
    optionalDependencies,
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peerDependencies)
        .filter((peer) => String(at(locked.peerDependenciesMeta, peer, 'optional')) === 'true')
        .map((peer) => [peer, { optional: true }]),
    ),
  };
  return {
    ...(locked.name !== name && { name: locked.name }),
    version,
    integrity,
    ...Object.fromEntries(npmFields.map((field) => [field, npmEntry[field]])),
    ...Object.fromEntries(
      Object.entries(tables).filter(([, table]) => Object.keys(table).length > 0),
    ),
  };
}

/** Moves the tools' copy of a package below each that needs it, so that npm need not look for another. */
function giveWay(name: string, entries: Record<string, LockEntry>): void {
  const top = `node_modules/${name}`;
  const moved = Object.entries(entries).filter(([path]) => `${path}/`.startsWith(`${top}/`));
  const dependents = Object.entries(entries).filter(
    ([path, { dependencies, optionalDependencies }]) =>
      path !== '' &&
      !path.startsWith(`${top}/`) &&
      (dependencies?.[name] ?? optionalDependencies?.[name]) !== undefined &&
      locate(name, path, entries) === top,
  );
  for (const [path, entry] of moved) {
    delete entries[path];
    for (const [dependent] of dependents) entries[`${dependent}/${path}`] = entry;
  }
}

/** `own` are by the names that package.json gives them, and `declared` is all that it names. */
export function extendLock(text: string, own: Map<string, Locked>, declared: Ranges): string {
  const lock: { packages: Record<string, LockEntry> } = JSON.parse(text);
  const entries = lock.packages;
  const queue: [path: string, locked: Locked][] = [];
  const place = (parent: string, name: string, locked: Locked): void => {
    const path = `${parent && `${parent}/`}node_modules/${name}`;
    entries[path] = entryOf(name, locked);
    queue.push([path, locked]);
  };

  const written = [...own].filter(([, locked]) => canBeWritten(locked));
  for (const [name, { version }] of written) {
    const ofTools = entries[`node_modules/${name}`];
    if (ofTools && ofTools.version !== version) giveWay(name, entries);
  }
  for (const [name, locked] of written) place('', name, locked);
  for (const [path, locked] of queue) {
    const { dependencies, optionalDependencies, peerDependencies } = locked;
    const needs = { ...peerDependencies, ...dependencies, ...optionalDependencies };
    for (const [name, range] of Object.entries(needs)) {
      const needed = locked.find(name);
      if (isOfficial(name) || !needed || !canBeWritten(needed)) continue;
      if (needed.name === name && !satisfies(needed.version!, range, true)) continue;
      const found = locate(name, path, entries);
      if ((found ? entries[found]!.version : declared[name]) === needed.version) continue;
      if (!found && !(name in declared)) place('', name, needed);
      else if (!(name in peerDependencies) && path.split('node_modules/').length <= deepest)
        place(path, name, needed);
    }
  }
  const sorted = Object.entries(entries).sort(([a], [b]) => a.localeCompare(b, 'en'));
  return `${JSON.stringify({ ...lock, packages: Object.fromEntries(sorted) }, null, 2)}\n`;
}
