import { PLATFORM } from 'aurelia-framework';
import { ModuleLoader } from '../../runtime/module-loader';

/** A view's or stylesheet's text, a script that has yet to run, or another id of the same module. */
type Entry = string | (() => object | void) | { alias: string };

declare global {
  /** Filled by each module for those that it names. A script with a view is also under "=id". */
  var aureliaModules: Record<string, Entry | undefined>;
}

const modules = (globalThis.aureliaModules ??= {});

class RegistryLoader extends ModuleLoader {
  override canonicalId(id: string): string {
    // feature('x') asks for x/index.
    const entry = modules[id] ?? modules[id.replace(/\/index$/, '')];
    return typeof entry === 'object' ? entry.alias : id;
  }

  async importModule(request: string): Promise<object> {
    const id = this.canonicalId(request);
    const entry = modules[id];
    const module = (typeof entry === 'function' && (await entry())) || modules[`=${id}`];
    if (typeof modules[id] === 'string') return { text: modules[id] };
    if (typeof module === 'object') return module;
    throw new Error(
      `"${id}" is not in the app. Name it as PLATFORM.moduleName('${id}') somewhere.`,
    );
  }
}

PLATFORM.Loader = RegistryLoader;
PLATFORM.eachModule = (visit) => {
  Object.keys(modules).some(
    (key) => key.startsWith('=') && visit(key.slice(1), modules[key] as object),
  );
};
