// How webpack names the kit's own modules, and the app's aliases.
import type { Compiler } from 'webpack';
import { runtimeFile } from '../core/project/kit.ts';

/** webpack wants a file behind each module. */
export const placeholder = runtimeFile('placeholder');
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
