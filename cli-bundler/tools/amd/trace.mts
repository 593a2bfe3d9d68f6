import { existsSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { used } from '../au/each-file.mjs';
import { absoluteId, findFile } from '../module-ids.mjs';
import { relativePath, root } from '../paths.mjs';
import { addModule, bundler, modules } from './modules.mjs';

/** Brings in the packages that the modules need. Unlike the bundler, it fails on one that is missing. */
export async function traceModules(): Promise<void> {
  const requests = [...modules].flatMap(([referrerId, { file, requests }]) =>
    requests.map((request) => ({ request, referrer: file, id: absoluteId(request, referrerId) })),
  );
  for (const { request, referrer, id } of requests) {
    const data = id.endsWith('.json') && findFile(request, referrer);
    if (data) addModule(id, { file: data, contents: used.read(data), requests: [] });
    else if (!modules.has(id) && modules.has(`${id}/index`))
      bundler.configTargetBundle.addAlias(id, `${id}/index`);
  }

  await bundler.build({ onRequiringModule: (id) => (isInstalled(id) ? undefined : false) });

  const bundled = new Set(
    bundler.bundles.flatMap((bundle) => [...bundle.getRawBundledModuleIds()]),
  );
  const missing = requests.filter(({ request, id }) =>
    request.startsWith('.') ? !modules.has(id) && !modules.has(`${id}/index`) : !bundled.has(id),
  );
  if (missing.length === 0) return;
  const lines = missing.map(
    ({ request, referrer }) =>
      `${relativePath(referrer)} needs "${request}", which cannot be found.`,
  );
  throw new Error(`${lines.join('\n')}\nCheck the spelling, or install the package.`);
}

const packageDirs = [
  join(root, 'package.json'),
  createRequire(import.meta.url).resolve('aurelia-cli'),
].flatMap((file) => createRequire(file).resolve.paths('any-package') ?? []);

function isInstalled(id: string): boolean {
  const name = id.split('/', id.startsWith('@') ? 2 : 1).join('/');
  // The bundler has stand-ins for Node's modules, and helpers named like __inject_css__.
  return (
    isBuiltin(name) ||
    name.startsWith('__') ||
    packageDirs.some((dir) => existsSync(join(dir, name)))
  );
}
