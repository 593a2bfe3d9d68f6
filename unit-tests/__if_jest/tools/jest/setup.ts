import '../runtime/platform';
import { PLATFORM } from 'aurelia-framework';
import { ModuleLoader } from '../runtime/module-loader';

class JestLoader extends ModuleLoader {
  async importModule(id: string): Promise<object> {
    return require(locate(id));
  }
}

function locate(id: string): string {
  if (id.startsWith('.')) return `../../test/unit/${id}`;
  try {
    return require.resolve(id);
  } catch (error) {
    const [, name, path] = /^((?:@[^/]+\/)?[^/]+)\/(.+)/.exec(id) ?? [];
    // Aurelia's own plugins are the bootstrapper's dependencies, which pnpm keeps beside it.
    if (!path) return require.resolve(id, { paths: [require.resolve('aurelia-bootstrapper')] });
    // A plugin names its resources from the folder of its main script.
    try {
      return require.resolve(require.resolve(name).replace(/[^/\\]*$/, path));
    } catch {
      throw error;
    }
  }
}

PLATFORM.Loader = JestLoader;
// Aurelia finds the view of a class that was imported by looking for the class's module.
PLATFORM.eachModule = (visit) => {
  Object.keys(require.cache).some((file) =>
    visit(file.replaceAll('\\', '/'), require.cache[file]?.exports),
  );
};
