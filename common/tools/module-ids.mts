import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { isFile, isOwn, moduleRoots } from './paths.mjs';

/** The id that Aurelia asks its loader for, when the module `referrerId` names `request`. */
export function absoluteId(request: string, referrerId: string): string {
  const id = request.trim();
  return id.startsWith('.') ? posix.join(posix.dirname(referrerId), id) : posix.normalize(id);
}

/** Where a request may lead, before extensions are tried: beside the referrer, or src, or a package. */
export function locationsOf(request: string, referrer: string): string[] {
  const id = request.trim();
  if (id.startsWith('.')) return [resolve(dirname(referrer), id)];
  const packageDirs = createRequire(referrer).resolve.paths('any-package') ?? [];
  const own = moduleRoots
    .filter(({ prefix }) => isOwn(referrer) && `${id}/`.startsWith(prefix))
    .map(({ dir, prefix }) => join(dir, id.slice(prefix.length)));
  return [...own, ...packageDirs.map((dir) => join(dir, id))];
}

export function findFile(request: string, referrer: string): string | undefined {
  return locationsOf(request, referrer).find(isFile);
}
