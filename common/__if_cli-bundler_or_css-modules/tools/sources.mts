import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isFile, moduleRoots } from './paths.mjs';

/** The source files with this extension. Several times quicker than a glob. */
export function sources(extension: string): string[] {
  return moduleRoots
    .flatMap(({ dir }) =>
      readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((path) => join(dir, path)),
    )
    .filter((file) => file.endsWith(extension) && !file.endsWith('.d.ts') && isFile(file));
}
