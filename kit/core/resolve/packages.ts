import { dirname, join } from 'node:path';
import { isFile } from '../project/files.ts';
import { findPackageDir, readManifest } from '../project/manifest.ts';
import type { Manifest } from '../project/manifest.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';

export interface Package {
  name: string;
  dir: string;
  manifest: Manifest;
  /** The main script, as far as `main` and `module` tell. */
  entry?: string;
  /** Whether it is a part of Aurelia 1, or a plugin for it. */
  isAurelia: boolean;
  dependencies: string[];
}

const packagesOf = perProject(() => new Map<string, Package>());

export function readPackage(project: Project, dir: string): Package {
  const known = packagesOf(project).get(dir);
  if (known) return known;
  const manifest = readManifest(dir);
  const { name = '', module } = manifest;
  const main = typeof manifest.main === 'string' ? manifest.main : 'index.js';
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const jspm = Object.keys({
    ...Object(manifest).jspm?.dependencies,
    ...Object(manifest).jspm?.peerDependencies,
  });
  const isAurelia =
    project.framework.hasLoader &&
    [name, ...dependencies, ...jspm].some((each) => /(^|\/)aurelia-/.test(each));
  // Aurelia's packages must all be ES5 builds: an ES5 class cannot extend an ES2015 one.
  const nativeModules = isAurelia ? main.replace(/\bdist\/[^/]+\//, 'dist/native-modules/') : main;
  const entry = [nativeModules !== main && nativeModules, module, main]
    .flatMap((path) => (path ? [path, `${path}.js`, `${path}/index.js`] : []))
    .map((path) => join(dir, path))
    .find(isFile);
  const found = { name, dir, manifest, entry, isAurelia, dependencies };
  packagesOf(project).set(dir, found);
  return found;
}

const ownersOf = perProject(() => new Map<string, Package>());

/** The package that a file belongs to. */
export function packageAround(project: Project, file: string): Package {
  const dir = dirname(file);
  const known = ownersOf(project).get(dir);
  if (known) return known;
  const found = isFile(join(dir, 'package.json')) ? readPackage(project, dir) : undefined;
  const owner =
    found?.name || dir === file ? readPackage(project, dir) : packageAround(project, dir);
  ownersOf(project).set(dir, owner);
  return owner;
}

/**
 * For each of Aurelia's packages and plugins, a folder from which it is found. The framework decides
 * the major version. Within that, the app's own copy comes first.
 */
export const aureliaPackages = perProject((project) => {
  const found = new Map<string, string>();
  const majorOf = (name: string, from: string): number | undefined => {
    const dir = findPackageDir(name, from);
    return dir ? parseInt(readPackage(project, dir).manifest.version ?? '0') : undefined;
  };
  const declared = project.dependencies;
  const framework = ['aurelia-bootstrapper', 'aurelia-framework'].filter((name) =>
    declared.includes(name),
  );
  for (const names of [...framework.map((name) => [name]), declared]) {
    const pending = names.map((name) => ({ name, from: project.root }));
    for (const { name, from: dependent } of pending) {
      if (found.has(name) || /^aurelia-(cli|kit|webpack|tools)/.test(name)) continue;
      const isAppsOwn =
        declared.includes(name) && majorOf(name, project.root) === majorOf(name, dependent);
      const from = isAppsOwn ? project.root : dependent;
      const dir = findPackageDir(name, from);
      const candidate = dir && readPackage(project, dir);
      if (!candidate || !candidate.isAurelia) continue;
      found.set(name, from);
      pending.push(...candidate.dependencies.map((each) => ({ name: each, from: candidate.dir })));
    }
  }
  return found;
});

/** The folder from which a package is looked for, chosen so that the app has one copy of what it shares. */
export function contextFor(project: Project, name: string, referrer: string): string | undefined {
  const isPeer =
    !project.isOwn(referrer) &&
    name in (packageAround(project, referrer).manifest.peerDependencies ?? {});
  const contexts = [
    aureliaPackages(project).get(name),
    isPeer && project.root,
    dirname(referrer),
    project.root,
    // Aurelia 2's conventions import its parts, which an app need not declare.
    name.startsWith('@aurelia/') && findPackageDir('aurelia', project.root),
  ];
  return contexts.find((from) => from && findPackageDir(name, from)) || undefined;
}

export function findPackage(project: Project, name: string, referrer: string): Package | undefined {
  const from = contextFor(project, name, referrer);
  return from ? readPackage(project, findPackageDir(name, from)!) : undefined;
}
