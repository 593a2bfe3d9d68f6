import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder, statOf } from '../project/files.ts';
import type { Project } from '../project/project.ts';

/** In milliseconds. A younger folder may belong to a check in another process. */
const longestCheck = 10 * 60_000;

/** A check removes its folder of translated views, unless the process ends first, as when a build fails elsewhere. */
export function removeLeftovers({ layout: { cacheDir } }: Project): void {
  if (!isFolder(cacheDir)) return;
  for (const name of readdirSync(cacheDir).filter((each) => each.startsWith('views-'))) {
    const folder = join(cacheDir, name);
    const age = Date.now() - (statOf(folder)?.mtimeMs ?? 0);
    try {
      if (age > longestCheck) rmSync(folder, { recursive: true, force: true });
    } catch {
      // Another user's, which is in nobody's way.
    }
  }
}
