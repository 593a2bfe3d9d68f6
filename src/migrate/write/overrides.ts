// What npm must be told, so that it installs the app's packages beside today's Aurelia and tools.
import satisfies from 'semver/functions/satisfies.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';
import { testedVersion } from '../../compose/lock.ts';
import { corePackages, isOfficial } from '../app/core-packages.ts';
import { tableOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import type { Locked, Ranges } from '../locks/locked.ts';
import type { OldApp } from '../app/old-app.ts';

/** These packages, with all that they brought along but Aurelia. */
function reachedFrom(packages: Iterable<Locked>): Set<Locked> {
  const reached = new Set(packages);
  for (const each of reached)
    for (const name of Object.keys({ ...each.dependencies, ...each.peerDependencies })) {
      const found = !isOfficial(name) && each.find(name);
      if (found) reached.add(found);
    }
  return reached;
}

/** `declared` are the new package.json's packages, and `pinned` those of them that stay as they were. */
export function overridesFor(
  app: OldApp,
  declared: Ranges,
  pinned: Iterable<Locked>,
  theirs: Table,
): Table | undefined {
  const reached = [...reachedFrom(pinned)];
  const overrides = Object.fromEntries(
    Object.entries(theirs)
      .filter(
        ([name]) =>
          !/^(chokidar|glob-stream|glob-parent|micromatch)$/.test(name) &&
          !corePackages.includes(name),
      )
      // npm refuses an override that differs from the package's own entry.
      .map(([name, value]) => [name, (typeof value === 'string' && declared[name]) || value]),
  );
  const override = (owner: string, name: string, spec: string): void => {
    const earlier = overrides[owner];
    const others = typeof earlier === 'string' ? { '.': earlier } : tableOf(earlier);
    overrides[owner] = { ...others, [name]: spec };
  };

  // A plugin may ask for an Aurelia of its own day. With these, it gets the app's.
  const isPlugin = (name: string): boolean =>
    /aurelia|^au-/.test(name) &&
    !corePackages.includes(name) &&
    !/^aurelia-(kit|cli|testing|animator-css|(fetch|http)-client)$/.test(name);
  const needsAurelia = ({ dependencies, peerDependencies }: Locked): boolean =>
    corePackages.some((name) => name in dependencies || name in peerDependencies);
  if (Object.keys(declared).some(isPlugin) || reached.some(needsAurelia))
    for (const name of corePackages) overrides[name] = declared[name] ?? `^${testedVersion(name)}`;

  // Vite would refuse to be installed beside an old version of what it can use.
  for (const [name, spec] of Object.entries(declared))
    if ('vite' in declared && /^(esbuild|jiti|terser|tsx|yaml)$/.test(name))
      override('vite', name, spec);

  for (const each of reached)
    for (const [peer, range] of Object.entries(each.peerDependencies)) {
      const spec = declared[peer] ?? each.find(peer)?.version;
      if (!spec || !validRange(spec) || corePackages.includes(peer)) continue;
      if (satisfies(minVersion(spec) ?? '', range)) continue;
      override(each.name, peer, spec);
      app.leave(
        'package.json:1',
        `${each.name} asks for ${peer} ${range}, and gets ${spec} through overrides. Check that it works with that.`,
      );
    }
  return Object.keys(overrides).length > 0 ? overrides : undefined;
}
