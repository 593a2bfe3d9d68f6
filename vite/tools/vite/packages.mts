import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isFile, root } from '../paths.mjs';
import { readText } from '../read-text.mjs';

export interface Package {
  name: string;
  dir: string;
  /** The main script, where the package names one. */
  entry?: string;
  dependencies: string[];
}

const packages = new Map<string, Package>();

function readPackage(dir: string): Package {
  const known = packages.get(dir);
  if (known) return known;
  const {
    name,
    module,
    main = 'index.js',
    dependencies,
    peerDependencies,
  } = JSON.parse(readText(join(dir, 'package.json')));
  // Aurelia's packages must all be ES5 builds: an ES5 class cannot extend an ES2015 one.
  const nativeModules = main.replace(/\bdist\/[^/]+\//, 'dist/native-modules/');
  const entry = [nativeModules !== main && nativeModules, module, main]
    .flatMap((path) => (path ? [path, `${path}.js`, `${path}/index.js`] : []))
    .map((path) => join(dir, path))
    .find(isFile);
  const found = {
    name,
    dir,
    entry,
    dependencies: Object.keys({ ...dependencies, ...peerDependencies }),
  };
  packages.set(dir, found);
  return found;
}

export function findPackage(name: string, referrer: string): Package | undefined {
  const dir = createRequire(referrer)
    .resolve.paths('any-package')
    ?.map((parent) => join(parent, name))
    .find((candidate) => isFile(join(candidate, 'package.json')));
  return dir ? readPackage(realpathSync(dir)) : undefined;
}

/** The package that a file belongs to. */
export function packageAround(file: string): Package {
  const dir = dirname(file);
  const found = isFile(join(dir, 'package.json')) ? readPackage(dir) : undefined;
  if (found?.name) return found;
  return dir === file ? { name: '', dir, dependencies: [] } : packageAround(dir);
}

/** Aurelia's packages and plugins, by name: those that the project declares, and theirs in turn. */
export function findAureliaPackages(): Map<string, Package> {
  const manifest = join(root, 'package.json');
  const { dependencies, devDependencies } = JSON.parse(readText(manifest));
  const pending = Object.keys({ ...dependencies, ...devDependencies }).map((name) => ({
    name,
    referrer: manifest,
  }));
  const found = new Map<string, Package>();
  for (const { name, referrer } of pending) {
    const candidate =
      found.has(name) || /^aurelia-(cli|webpack)/.test(name)
        ? undefined
        : findPackage(name, referrer);
    if (
      !candidate?.entry ||
      ![name, ...candidate.dependencies].some((each) => each.startsWith('aurelia-'))
    )
      continue;
    found.set(name, candidate);
    pending.push(
      ...candidate.dependencies.map((each) => ({
        name: each,
        referrer: join(candidate.dir, 'package.json'),
      })),
    );
  }
  return found;
}

/** Aurelia's packages, and those that the app shares with them, of which there must be one copy. */
export function namesToPrebundle(aureliaPackages: Map<string, Package>): string[] {
  const theirs = [...aureliaPackages.values()].flatMap(({ dependencies }) => dependencies);
  const shared = readPackage(root).dependencies.filter((name) => theirs.includes(name));
  return [...new Set([...aureliaPackages.keys(), ...shared])];
}
