import { isAbsolute, join } from 'node:path';
import { kitDir } from '../core/kit.ts';
import { resolveId, withoutLoaderPlugin } from '../core/resolve/ids.ts';
import { resolveLocal } from '../core/resolve/resolve.ts';
import { project } from './project.ts';

interface Options {
  basedir: string;
  defaultResolver(request: string, options: Options): string;
}

/** The app's own files as the build finds them, and packages as Jest does, where it can. */
export function sync(request: string, options: Options): string {
  const referrer = options.basedir.startsWith(kitDir)
    ? project.pageFile
    : join(options.basedir, 'module.js');
  const id = isAbsolute(request) ? request : withoutLoaderPlugin(request);
  const local =
    (project.isOwn(referrer) || !id.startsWith('.')) && resolveLocal(project, id, referrer);
  if (local) return local;
  try {
    return options.defaultResolver(
      id,
      referrer === project.pageFile ? { ...options, basedir: project.root } : options,
    );
  } catch (error) {
    const file = resolveId(project, id, referrer);
    if (file) return file;
    throw error;
  }
}
