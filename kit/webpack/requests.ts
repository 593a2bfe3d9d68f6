// How webpack names the kit's own modules, and the app's aliases.
import { join } from 'node:path';
import type { Compiler } from 'webpack';
import { kitDir } from '../core/kit.ts';

/** webpack wants a file behind each module. */
export const placeholder = join(kitDir, 'dist/runtime/placeholder.js');
export const requestFor = (specifier: string): string => `${placeholder}?${specifier}`;

export function aliasesOf({
  resolve: { alias = [] },
}: Compiler['options']): { name: string; alias: unknown; onlyModule?: boolean }[] {
  if (Array.isArray(alias)) return alias;
  return Object.entries(alias).map(([key, value]) => ({
    name: key.replace(/\$$/, ''),
    alias: value,
    onlyModule: key.endsWith('$'),
  }));
}
