import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findRoot } from './manifest.ts';

/** The folder of this package. */
export const kitDir = findRoot(dirname(fileURLToPath(import.meta.url)));

export function runtimeFile(name: string): string {
  return join(kitDir, 'dist/runtime', `${name}.js`);
}
