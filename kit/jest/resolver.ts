import { dirname, isAbsolute, join } from 'node:path';
import { isInside } from '../core/project/files.ts';
import { kitDir } from '../core/project/kit.ts';
import { packageNameOf } from '../core/project/manifest.ts';
import { resolveId, withoutLoaderPlugin } from '../core/resolve/ids.ts';
import { resolveLocal } from '../core/resolve/resolve.ts';
import { project } from './project.ts';

interface Options {
  basedir: string;
  defaultResolver(request: string, options: Options): string;
}

/** The app's own files as the build finds them, and packages as Jest does, where it can. */
export function sync(request: string, options: Options): string {
  const referrer = isInside(options.basedir, kitDir)
    ? project.layout.pageFile
    : join(options.basedir, 'module.js');
  const id = isAbsolute(request) ? request : withoutLoaderPlugin(request);
  const local =
    (project.isOwn(referrer) || !id.startsWith('.')) && resolveLocal(project, id, referrer);
  if (local) return local;
  const byJest = (each: string): string | undefined => {
    try {
      return options.defaultResolver(
        each,
        referrer === project.layout.pageFile ? { ...options, basedir: project.root } : options,
      );
    } catch {
      return undefined;
    }
  };
  // A plugin's resources must come from the same build as its main script.
  const name = packageNameOf(id);
  const besideMain = (): string | undefined => {
    const main = /^[\w@]/.test(id) && name !== id && byJest(name);
    return main ? byJest(join(dirname(main), id.slice(name.length))) : undefined;
  };
  return (
    byJest(id) ??
    besideMain() ??
    resolveId(project, id, referrer) ??
    options.defaultResolver(id, options)
  );
}
