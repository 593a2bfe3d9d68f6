// Where a request may lead, before endings are tried.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile, isFolder, isInside } from '../project/files.ts';
import { packageNameOf } from '../project/manifest.ts';
import type { Project } from '../project/project.ts';
import { aliasTargets } from './aliases.ts';
import { findPackage } from './packages.ts';
import type { Package } from './packages.ts';

export function isRelative(request: string): boolean {
  return /^\.\.?(\/|$)/.test(request);
}

/** Beside the referrer, or through an alias, or in `src/`. */
export function localLocations(project: Project, request: string, referrer: string): string[] {
  if (isRelative(request) || isAbsolute(request)) return [resolve(dirname(referrer), request)];
  // A package's own imports must not land in the app, but may be pointed at another package.
  if (!project.isOwn(referrer))
    return aliasTargets(project, request, { catchAll: false }).filter(
      (path) => !project.isOwn(path),
    );
  const rooted = project.layout.moduleRoots
    .filter(({ prefix }) => `${request}/`.startsWith(prefix))
    .map(({ dir, prefix }) => join(dir, request.slice(prefix.length)));
  return [...new Set([...aliasTargets(project, request), ...rooted])];
}

/** A package's files are named from its own folder, or from that of its main script or one between. */
export function packageLocations({ dir, entry, isAurelia }: Package, path: string): string[] {
  const folders = [];
  for (let folder = dirname(entry ?? dir); isInside(folder, dir); folder = dirname(folder))
    folders.push(folder);
  if (!isAurelia) return [dir, ...folders].map((folder) => join(folder, path));
  // Another build of the same plugin would be a second copy.
  const inBuild = path.replace(/^dist\/(amd|commonjs|es20\d\d|native-modules|system|umd)\//, '');
  return [...folders.map((folder) => join(folder, inBuild)), join(dir, path)];
}

export function locationsOf(project: Project, request: string, referrer: string): string[] {
  const local = localLocations(project, request, referrer);
  if (isRelative(request) || isAbsolute(request)) return local;
  const inPackage = withoutNodeModules(request);
  const name = packageNameOf(inPackage);
  const owner = findPackage(project, name, referrer);
  return owner ? [...local, ...packageLocations(owner, inPackage.slice(name.length + 1))] : local;
}

/** Older builds found `node_modules/x` from the project's folder. The package may lie elsewhere now. */
export function withoutNodeModules(request: string): string {
  return request.replace(/^node_modules\//, '');
}

/** The file at a path, which may lack its ending or name a folder with an index. */
export function findModule(project: Project, path: string): string | undefined {
  const { replace } = project.settings;
  if (!replace && !path.endsWith('.d.ts') && isFile(path)) return path;
  if (!replace && !isFolder(dirname(path))) return undefined;
  const endings = [
    ...new Set([`.${project.language}`, '.js', '.ts', '.mjs', '.tsx', '.jsx', '.cjs', '.json']),
  ];
  const replacementOf = (file: string): string | undefined => {
    const key = Object.keys(replace ?? {}).find((each) => project.path(each) === file);
    return key && project.path(replace![key]);
  };
  // TypeScript lets a script be imported by the name of its output.
  const candidates = [
    path,
    ...endings.map((ending) => path + ending),
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    path.replace(/\.jsx?$/, '.tsx'),
    ...(replace || isFolder(path) ? endings.map((ending) => join(path, `index${ending}`)) : []),
  ];
  for (const file of candidates) {
    const found = replacementOf(file) ?? (!file.endsWith('.d.ts') && isFile(file) && file);
    if (found) return found;
  }
  return undefined;
}
