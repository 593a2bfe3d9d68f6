// package.json, and finding packages.
import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile, isFolder, pathFrom, readText } from './files.ts';
import { reasonOf } from './problems.ts';

export interface Manifest {
  name?: string;
  version?: string;
  main?: string;
  module?: string;
  browser?: string | Record<string, string | false>;
  exports?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  cssModules?: { pattern?: string };
  htmlmin?: boolean;
  /** Packages that the desktop shell loads at run time, instead of having them bundled. */
  electronExternals?: string[];
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, 'package.json');
  try {
    return isFile(file) ? JSON.parse(readText(file)) : {};
  } catch (error) {
    throw new Error(`${pathFrom(process.cwd(), file)} cannot be read: ${reasonOf(error)}`);
  }
}

/** The nearest folder that has a package.json. */
export function findRoot(from: string = process.cwd()): string {
  for (let folder = resolve(from); folder !== dirname(folder); folder = dirname(folder)) {
    if (isFile(join(folder, 'package.json'))) return folder;
  }
  return resolve(from);
}

export function declares(
  { dependencies = {}, devDependencies = {} }: Manifest,
  name: string,
): boolean {
  return Object.hasOwn(dependencies, name) || Object.hasOwn(devDependencies, name);
}

export function packageNameOf(request: string): string {
  return request.split('/', request.startsWith('@') ? 2 : 1).join('/');
}

/** The real folder of the package that a file in `from` gets by this name. */
export function findPackageDir(name: string, from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const dir = join(folder, 'node_modules', name);
    if (isFolder(dir)) return realpathSync.native(dir);
    if (folder === dirname(folder)) return undefined;
  }
}
