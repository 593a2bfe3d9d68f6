import { transformWithOxc } from 'vite';
import { isTypeScript } from '../core/compile/scripts/compile.ts';
import type { Script } from '../core/compile/scripts/script.ts';
import type { LinkOptions } from '../core/link/options.ts';
import type { WaitingModules } from '../core/link/waiting.ts';
import type { Project } from '../core/project/project.ts';
import type { LiveCheck } from '../open/live-check.ts';

/** What the plugins of one run of Vite share. */
export interface Session {
  /** Known once Vite has read its configuration. */
  project: Project;
  /** Where Vite keeps the packages that it has bundled, which are linked already. */
  cacheDir?: string;
  options: LinkOptions;
  /** What the addresses of assets start with in the app's own page. */
  ownPublicPath?: string;
  /** The dev server's check, once it listens. */
  live?: LiveCheck;
  /** Made anew for each build. */
  waiting: { modules?: WaitingModules };
  /** The chunk name that was asked for, by file. */
  chunkNames: Map<string, string>;
  /** The stylesheets, and Aurelia 2's views, that a script imports. */
  scriptsStylesheets: Set<string>;
}

export function isDevelopmentMode(mode: string): boolean {
  return mode === 'dev' || mode === 'development';
}

export function createSession(): Session {
  const chunkNames = new Map<string, string>();
  const scriptsStylesheets = new Set<string>();
  const waiting: Session['waiting'] = {};
  const options: LinkOptions = {
    linker: undefined!,
    isForViewsAlone: (file) => !scriptsStylesheets.has(file),
    minify: false,
    sourceMaps: true,
    isBundled: true,
    hasViteMeta: true,
    readsPages: true,
    fallback: compileWithOxc,
    defer(specifier, chunk) {
      if (chunk) chunkNames.set(specifier, chunk);
      // require() defers a module with no chunk of its own, but cannot wait for one.
      const isRequired = this.isBundled && !chunk && !waiting.modules?.has(specifier);
      const load = `${isRequired ? 'require' : 'import'}(${JSON.stringify(specifier)})`;
      return this.hot ? `aureliaHot.load(() => ${load})` : load;
    },
  };
  return { project: undefined!, options, waiting, chunkNames, scriptsStylesheets };
}

/** Vite's own compiler. It reads JavaScript as TypeScript, which is how it comes to accept these decorators. */
async function compileWithOxc(source: string, file: string): Promise<Script> {
  const { code, map } = await transformWithOxc(source, file, {
    lang: 'ts',
    target: 'es2022',
    decorator: { legacy: true, emitDecoratorMetadata: isTypeScript(file) },
    assumptions: { setPublicClassFields: true },
    typescript: {
      removeClassFieldsWithoutInitializer: true,
      onlyRemoveTypeImports: !isTypeScript(file),
    },
    tsconfig: false,
  } as Parameters<typeof transformWithOxc>[2]);
  return { code, map: map && JSON.stringify(map) };
}
