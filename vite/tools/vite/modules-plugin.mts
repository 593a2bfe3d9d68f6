import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { Inputs } from '../inputs.mjs';
import { isOwn, root, sourceDir } from '../paths.mjs';
import { compileScript } from '../script.mjs';
import { acceptUpdates, needsReload } from './hot-updates.mjs';
import { findLocal, resolveRequest, textPrefix, viewOf } from './resolve.mjs';
import { linkScript } from './scripts.mjs';
import { styleModule, textModule, textStatements } from './texts.mjs';
import type { TextOptions } from './texts.mjs';

const stylePrefix = 'aurelia-style:';
const virtualId = /^\0aurelia-(text|style):(.*)\.js$/;

/** The dev server's copies of assets. They outlive it, as prebundled packages may link to them. */
export const servedAssetsDir = join(root, 'node_modules/.vite-aurelia');

export interface ModuleOptions extends TextOptions {
  isBuild: boolean;
  sourceMaps: boolean;
}

/** Hands scripts, views and stylesheets to the project's own compilers, and links them for Aurelia. */
export function modulesPlugin(options: ModuleOptions): Plugin {
  const used = new Map<string, { inputs: Inputs; hasFailed: boolean }>();

  async function compile(id: string, inputs: Inputs): Promise<Rolldown.LoadResult> {
    const [, kind, path] = virtualId.exec(id) ?? [];
    if (kind)
      return (kind === 'text' ? textModule : styleModule)(join(root, path), inputs, options);
    const file = join(id);
    const { code, map } = await compileScript(inputs.read(file), file, {
      format: 'es6',
      sourceMaps: options.sourceMaps,
    });
    const { isBundled } = options;
    // A component as one module, not three, builds sooner and compresses better.
    const view = isBundled && viewOf(file);
    const viewCode = view ? await textStatements(view, inputs, options) : undefined;
    const accept = options.isHot ? acceptUpdates(file) : '';
    return {
      code: (linkScript(code, file, { isBundled, isOwnScript: true, viewCode }) ?? code) + accept,
      map,
      moduleType: 'js',
    };
  }

  return {
    name: 'aurelia:modules',
    enforce: 'pre',

    resolveId: {
      filter: { id: /^[\w@]|\.(html|css|scss|sass|less|styl)$/ },
      handler(request, importer) {
        if (request.startsWith(textPrefix)) return `\0${request}`;
        if (!importer || importer.endsWith('.html') || importer.startsWith('\0')) return undefined;
        if (!/\.(html|css|scss|sass|less|styl)$/.test(request)) {
          return request.includes(':')
            ? undefined
            : findLocal(request, importer)?.replaceAll('\\', '/');
        }
        const specifier = resolveRequest(request, importer)?.specifier;
        return (
          specifier &&
          `\0${request.endsWith('.html') ? specifier : specifier.replace(textPrefix, stylePrefix)}`
        );
      },
    },

    load: {
      filter: { id: { include: [virtualId, /\.{{ext}}$/], exclude: /^[^\0]*\/node_modules\// } },
      async handler(id) {
        if (!virtualId.test(id) && (id.startsWith('\0') || !isOwn(id))) return undefined;
        const usage = { inputs: new Inputs(), hasFailed: false };
        used.set(id, usage);
        try {
          return await compile(id, usage.inputs);
        } catch (error) {
          usage.hasFailed = true;
          // The repair may come in a file that the failed compiler never reached.
          if (options.isBuild) this.addWatchFile(sourceDir);
          throw Object.assign(new Error(error instanceof Error ? error.message : String(error)), {
            stack: '',
          });
        } finally {
          if (options.isBuild && this.meta.watchMode)
            for (const file of usage.inputs.files.keys()) this.addWatchFile(file);
          for (const [fileName, file] of usage.inputs.assets) {
            if (options.isBuild)
              this.emitFile({ type: 'asset', fileName, source: readFileSync(file) });
            else cpSync(file, join(servedAssetsDir, fileName), { dereference: true });
          }
        }
      },
    },

    transform: {
      // runtime/setup lists what Aurelia's core loads, and .vite holds what is linked already.
      filter: {
        id: {
          include: /\.[cm]?js$/,
          exclude: [/^\0/, /\/(aurelia-(bootstrapper|framework|pal|templating)|\.vite)\//],
        },
      },
      handler(code, file) {
        const linked = isOwn(file)
          ? undefined
          : linkScript(code, join(file), { isBundled: options.isBundled, isOwnScript: false });
        return linked === undefined ? undefined : { code: linked, map: null };
      },
    },

    async hotUpdate({ type, file, modules, read }) {
      // A save can empty the file first, and the watcher may report only that. This waits for the text.
      if (type === 'update') await read();
      const graph = this.environment.moduleGraph;
      const path = join(file);
      if (this.environment.name === 'client' && modules.some(needsReload)) {
        for (const module of modules) graph.invalidateModule(module);
        this.environment.hot.send({ type: 'full-reload' });
        return [];
      }
      // A script gains or loses its view when one of the same name comes or goes.
      const script = type !== 'update' && path.replace(/\.html$/, '.{{ext}}');
      const affected = [...used]
        .filter(
          ([, { inputs, hasFailed }]) =>
            (hasFailed && path.startsWith(sourceDir)) ||
            inputs.files.has(path) ||
            (script && inputs.files.has(script)),
        )
        .flatMap(([id]) => graph.getModuleById(id) ?? []);
      return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined;
    },
  };
}
