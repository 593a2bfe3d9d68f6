import { lstatSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal, reasonOf } from '../shared/refusal.ts';

/** What stands at a project-relative path: a file's contents, something else, or nothing. */
export type Target = (path: string) => Buffer | 'not a file' | undefined;

/** Reads the folder without following links, which could lead out of the project. */
export function readTarget(folder: string): Target {
  return (path) => {
    try {
      const parts = path.split('/');
      for (let depth = 1; depth < parts.length; depth++) {
        const parent = parts.slice(0, depth).join('/');
        const stats = lstatSync(join(folder, parent), { throwIfNoEntry: false });
        if (!stats) return undefined;
        if (!stats.isDirectory()) throw new Error(`${parent} is a file or a link, not a folder`);
      }
      const stats = lstatSync(join(folder, path), { throwIfNoEntry: false });
      return stats && (stats.isFile() ? readFileSync(join(folder, path)) : 'not a file');
    } catch (error) {
      throw new Refusal(
        `Cannot use ${path}: ${reasonOf(error)}. Nothing was changed. Move it away or fix its permissions, then run again.`,
      );
    }
  };
}

/** The paths of the files that people write in the folder: not packages, output, prose or the like. */
export function listSources(folder: string, parent = ''): string[] {
  return readdirSync(join(folder, parent), { withFileTypes: true }).flatMap((entry) => {
    const path = parent + entry.name;
    if (
      /(^|\/)(node_modules|\.git)$|^(dist|dist-electron|release|coverage|static|vendor|\.generated|\.yarn)$/.test(
        path,
      )
    )
      return [];
    if (entry.isDirectory()) return listSources(folder, `${path}/`);
    return entry.isFile() &&
      !/\.md$|lock\b|__makes\d*$|\.makes-staging$|^\.aurelia-kit\.json$/.test(path)
      ? [path]
      : [];
  });
}
