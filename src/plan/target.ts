import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal, reasonOf } from '../refusal.ts';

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
