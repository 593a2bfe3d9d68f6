import { PLATFORM } from 'aurelia-framework';
import { ModuleLoader } from './module-loader.ts';

/** A view's or stylesheet's text, a script that has yet to run, or another id of the same module. */
type Entry = string | (() => object | void) | { alias: string };

declare global {
  /** Filled by each module for those that it names. A script with a view is also under "=id". */
  var aureliaModules: Record<string, Entry | undefined>;
  /** A shorter way to fill it: an array until this module runs. */
  var aureliaParts: Parts[] | undefined;
  /** On the CLI bundler, the end of each module that has a top-level `await`. */
  var aureliaWaits: Record<string, Promise<void> | undefined> | undefined;
}

/** Entries by what follows the start that their ids share. */
type Parts = [stem: string, entries: Record<string, Entry>];

const modules = (globalThis.aureliaModules ??= {});

function addParts([stem, entries]: Parts): number {
  for (const [suffix, entry] of Object.entries(entries))
    modules[suffix === '=' ? `=${stem}` : stem + suffix] = entry;
  return 0;
}
Object.assign((globalThis.aureliaParts ??= []), { push: addParts }).forEach(addParts);

const isKnown = (id: string): boolean => id in modules || `=${id}` in modules;

export class RegistryLoader extends ModuleLoader {
  /** A last resort for an id that the build did not see. */
  static loadUnknown?: (id: string) => Promise<object | undefined>;

  override canonicalId(request: string): string {
    const plain = request.replace(/^\.?\/|\.[jt]s$/g, '');
    // feature('x') asks for x/index.
    const spellings = [request, plain, `${plain}/index`, plain.replace(/\/index$/, '')];
    const id = spellings.find(isKnown) ?? request;
    const entry = modules[id];
    return typeof entry === 'object' ? entry.alias : id;
  }

  async importModule(request: string): Promise<object> {
    const id = this.canonicalId(request);
    const entry = modules[id];
    const loaded = typeof entry === 'function' ? await entry() : undefined;
    if (globalThis.aureliaWaits) await globalThis.aureliaWaits[id];
    if (typeof modules[id] === 'string') return { text: modules[id] };
    const module = modules[`=${id}`] ?? loaded ?? (await RegistryLoader.loadUnknown?.(id));
    if (module) return exportsOf(module as object);
    const message = `"${id}" is not in the app. Name it as PLATFORM.moduleName('${id}') somewhere, or list it under "include" in aurelia.config.mjs.`;
    // <compose> and the router may keep the failure to themselves.
    console.error(message);
    throw new Error(message);
  }

  override isOrigin(id: string, exported: Function): boolean {
    // A module that passes a class on is not where its view is.
    return (
      `=${id}` in modules ||
      !Object.keys(modules).some(
        (key) => key.startsWith('=') && Object.values(modules[key]!).includes(exported),
      )
    );
  }
}

/** A bundler wraps a CommonJS module's exports, where it cannot see their names, as the default one. */
function exportsOf(module: { default?: unknown }): object {
  const names = Object.keys(module);
  const inner = module.default;
  const isWrapper =
    typeof inner === 'object' &&
    inner !== null &&
    names.every((name) => name === 'default' || name in inner);
  return isWrapper && Object.values(inner).some((value) => typeof value === 'function')
    ? inner
    : module;
}

PLATFORM.Loader = RegistryLoader;
PLATFORM.eachModule = (visit) => {
  Object.keys(modules).some(
    (key) => key.startsWith('=') && visit(key.slice(1), modules[key] as object),
  );
};
