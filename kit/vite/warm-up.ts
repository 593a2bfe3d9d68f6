// Aurelia asks for a view's scripts only once it has the view. Compiled ahead, they are ready by then.
import { setImmediate } from 'node:timers/promises';
import type { DevEnvironment } from 'vite';
import { virtual } from '../core/link/specifiers.ts';

/** Compiles what the first page will ask for, one module at a time, so that real requests get their turn. */
export async function warmUp(environment: DevEnvironment): Promise<void> {
  const urls = new Set([`/${virtual('start')}`]);
  for (const url of urls) {
    await setImmediate();
    // A failure is reported when the page asks. A server that has closed throws at once.
    const transform = async () => environment.transformRequest(url);
    const result = await transform().catch(() => undefined);
    const module = await environment.moduleGraph.getModuleByUrl(url).catch(() => undefined);
    // Which route comes first is not known.
    if (!result || !module || result.code.includes('configureRouter')) continue;
    for (const { url: imported } of module.importedModules)
      if (!imported.includes('node_modules')) urls.add(imported);
  }
}
