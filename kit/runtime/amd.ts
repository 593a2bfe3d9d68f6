// Joins Aurelia's loader to the page's AMD loader, in both directions.
import { RegistryLoader } from './registry.ts';

interface Load {
  (value: unknown): void;
  error(reason: unknown): void;
}

const { define, requirejs } = globalThis as unknown as {
  define(id: string, dependencies: string[], factory: (first: never) => unknown): void;
  requirejs(ids: string[], onLoad: (module: never) => void, onError: () => void): void;
};
const loader = new RegistryLoader();
const defined = new Set<string>();

const plugin = (load: (id: string) => Promise<unknown>) => () => ({
  load: (id: string, _require: unknown, done: Load) => load(id).then(done, done.error),
});
define('text', [], plugin((id) => loader.loadText(id)));
define('aurelia-module', [], plugin((id) => loader.loadModule(id)));

/** Lets `require(['id'])` find each module that has been registered so far. */
export function defineModules(): void {
  for (const id of Object.keys(aureliaModules)) {
    if (!defined.has(id) && !/^=|\.(html|s?css)$/.test(id))
      define(id, [`aurelia-module!${id}`], (module) => module);
    defined.add(id);
  }
}

/** Notes that these ids are in a bundle that has yet to load. */
export function listBundle(ids: string[], load: () => Promise<unknown>): void {
  for (const id of ids) {
    aureliaModules[id] ??= async () => {
      await load();
      return loader.importModule(id);
    };
  }
}

RegistryLoader.loadUnknown = (id) =>
  new Promise((resolve) => {
    const isText = /\.(html|css)$/.test(id);
    if (isText || defined.has(id)) resolve(undefined);
    else requirejs([id], resolve, () => resolve(undefined));
  });
