// Which modules a saved file affects, beyond those that Vite knows of.
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { isFile, isInside } from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import { savedViewsId } from './saved-views.ts';
import type { Session } from './session.ts';

export interface Compilations {
  /** What each compilation read, by its module's id. */
  used: Map<string, { inputs: Inputs; hasFailed: boolean }>;
  /** The view that such a compilation put into a script. */
  embeddedViews: Map<string, string>;
  savedViews: Set<string>;
}

export function followSaves(
  session: Session,
  { used, embeddedViews, savedViews }: Compilations,
): Plugin['hotUpdate'] {
  const lastSeen = new Map<string, Inputs>();
  return async function ({ type, file, modules, read, server }) {
    // A save can empty the file first, and the watcher may report only that. This waits for the text.
    if (type === 'update') await read();
    const path = join(file);
    if (type === 'update' && this.environment.name === 'client') {
      // For 50 ms after reporting a file, the watcher drops its further changes.
      // https://github.com/paulmillr/chokidar/issues/1455
      const seen = new Inputs(session.project);
      seen.track(path);
      lastSeen.set(path, seen);
      setTimeout(
        () =>
          lastSeen.get(path) === seen &&
          seen.haveChanged() &&
          isFile(path) &&
          server.watcher.emit('change', path),
        80,
      ).unref();
    }
    // A script gains or loses its view when one of the same name comes or goes.
    const script = type !== 'update' && session.project.findScript(path.replace(/\.html$/, ''));
    const { moduleGraph } = this.environment;
    const affected = [...used]
      .filter(([, { inputs, hasFailed }]) => {
        const isListed =
          (hasFailed || type !== 'update') &&
          [...inputs.folders.keys()].some((folder) => isInside(path, folder));
        return isListed || inputs.files.has(path) || (script && inputs.files.has(script));
      })
      .flatMap(([id]) => {
        const module = moduleGraph.getModuleById(id.replace(/\?.*/s, ''));
        const view = embeddedViews.get(id);
        if (!module || !view) return module ?? [];
        // The next page to load gets the script with the new view.
        moduleGraph.invalidateModule(module);
        savedViews.add(view);
        return moduleGraph.getModuleById(`\0${savedViewsId}`) ?? [];
      });
    return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined;
  };
}
