// An entry of `dependencies` in aurelia.json, in the terms of aliases and shims.
import { posix } from 'node:path';
import type { Shim } from './settings.ts';

export interface DependencyEntry extends Shim {
  name: string;
  /** Relative to the folder of the sources. With `main` it is a folder, and without, the main script. */
  path?: string;
  main?: string | false;
  resources?: string[];
  env?: string;
}

/** The entry as tsconfig's `paths`, relative to the project. */
export function pathsOfEntry(
  { name, path, main }: DependencyEntry,
  sourceRoot = 'src',
): Record<string, string[]> {
  if (path === undefined && !main) return {};
  const place =
    path === undefined
      ? `node_modules/${name}`
      : posix.join(sourceRoot, path.replaceAll('\\', '/'));
  const inProject = (target: string): string[] => [
    target.startsWith('../') ? target : `./${target}`,
  ];
  return {
    [name]: inProject(main ? posix.join(place, main) : place),
    [`${name}/*`]: inProject(`${place.replace(/\/$/, '')}/*`),
  };
}

export function shimOfEntry({ deps, exports }: DependencyEntry): Shim | undefined {
  return deps?.length || exports
    ? { ...(deps?.length && { deps }), ...(exports && { exports }) }
    : undefined;
}
