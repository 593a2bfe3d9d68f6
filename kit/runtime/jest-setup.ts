import './jest-globals.ts';
import './platform.ts';
import { PLATFORM } from 'aurelia-framework';
import { ModuleLoader } from './module-loader.ts';

// Seen from the project, and not from this package, which pnpm keeps elsewhere.
const fromProject = { paths: [process.cwd(), `${process.cwd()}/src`] };

class JestLoader extends ModuleLoader {
  async importModule(id: string): Promise<object> {
    return require(locate(id));
  }
}

function locate(id: string): string {
  if (id.startsWith('.')) return `${process.cwd()}/test/unit/${id}`;
  try {
    return require.resolve(id);
  } catch (error) {
    const [, name, path] = /^((?:@[^/]+\/)?[^/]+)\/(.+)/.exec(id) ?? [];
    // Aurelia's own plugins are the bootstrapper's dependencies, which pnpm keeps beside it.
    const bootstrapper = require.resolve('aurelia-bootstrapper', fromProject);
    if (!path) return require.resolve(id, { paths: [...fromProject.paths, bootstrapper] });
    // A plugin names its resources from the folder of its main script.
    try {
      return require.resolve(require.resolve(name, fromProject).replace(/[^/\\]*$/, path));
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
