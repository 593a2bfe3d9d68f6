// The dev server's side of runtime/batches. A request for each script would be most of a page's wait.
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import type { Connect, DevEnvironment, Plugin, TransformResult } from 'vite';
import { readText, scriptPattern } from '../core/project/files.ts';
import { runtimeFile } from '../core/project/kit.ts';
import { parseVirtual } from '../core/link/specifiers.ts';
import { addToHead } from '../core/link/page.ts';
import type { Project } from '../core/project/project.ts';
import { applyEdits } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import type { Session } from './session.ts';

const pageModule = 'virtual:aurelia-batches';

/** A long address slows the browser down more than a request would. */
const longestAddress = 100_000;

export function batchesPlugin(session: Session): Plugin {
  return {
    name: 'aurelia:batches',
    apply: 'serve',
    resolveId: {
      filter: { id: new RegExp(`^/?${pageModule}$`) },
      handler: () => `\0${pageModule}`,
    },
    load: {
      filter: { id: new RegExp(`^\0${pageModule}$`) },
      handler: () => readText(runtimeFile('batches')),
    },
    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename, server }) {
        const { framework, layout } = session.project;
        // The browser would report the attempt as a violation.
        const hasPolicy = /content-security-policy/i.test(
          html + Object.keys(server?.config.server.headers ?? {}).join(),
        );
        return framework.hasLoader && join(filename) === layout.pageFile && !hasPolicy
          ? addToHead(html, [`<script type="module" src="/${pageModule}"></script>`])
          : html;
      },
    },
    configureServer({ middlewares, environments }) {
      middlewares.use(answerBatches(session.project, environments.client));
    },
  };
}

function answerBatches(project: Project, environment: DevEnvironment): Connect.NextHandleFunction {
  return async (request, response, next) => {
    // Vite serves a module's map only while it has the module, which a saved view makes it drop.
    const [, path] = /^(\/.*)\.map(\?.*)?$/.exec(request.url ?? '') ?? [];
    if (path) await transformOwn(project, environment, { pathname: path, search: '' });
    if (request.method !== 'POST' || !request.url?.endsWith(pageModule)) return next();
    try {
      const { urls, known } = (await json(request)) as Record<'urls' | 'known', string[]>;
      const seen = new Set(known);
      const modules: [url: string, data: string][] = [];
      const add = async (url: string): Promise<void> => {
        if (seen.has(url)) return;
        seen.add(url);
        const result = await transformOwn(project, environment, new URL(url));
        if (!result) return;
        const { data, imported } = await asDataUrl(result, url);
        if (data) modules.push([url, data]);
        await Promise.all(imported.map(add));
      };
      await Promise.all(urls.map(add));
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(modules));
    } catch {
      response.writeHead(400).end();
    }
  };
}

/** Only a module of the app that another has imported. The page asks for the rest as usual, and hears of failures then. */
async function transformOwn(
  project: Project,
  environment: DevEnvironment,
  { pathname, search }: Pick<URL, 'pathname' | 'search'>,
): Promise<TransformResult | null> {
  const { base } = environment.config;
  if (!pathname.startsWith(base) || !/^(\?t=\d+)?$/.test(search)) return null;
  try {
    const url = decodeURI(pathname.slice(base.length - 1)).replace(/^\/@id\/__x00__/, '\0');
    const module = await environment.moduleGraph.getModuleByUrl(url);
    if (!module?.id || module.importers.size === 0) return null;
    const isOwn = module.id.startsWith('\0')
      ? parseVirtual(module.id) !== undefined
      : scriptPattern.test(module.id) && project.isOwn(join(module.id));
    return isOwn ? await environment.transformRequest(url) : null;
  } catch {
    return null;
  }
}

/** No `data`, for a module that is long or needs its own address. `imported` is what must load before it runs. */
async function asDataUrl(
  { code, map }: TransformResult,
  url: string,
): Promise<{ data?: string; imported: string[] }> {
  const { ImportType, init, parse } = await import('es-module-lexer');
  await init;
  const imported: string[] = [];
  const edits: Edit[] = [];
  let needsAddress = false;
  for (const { t: type, n: specifier, s: start, e: end } of parse(code)[0]) {
    if (type === ImportType.ImportMeta) {
      needsAddress ||= !/^\??\.(hot|env)\b/.test(code.slice(end, end + 6));
    } else if (specifier === undefined || specifier.startsWith('.')) {
      needsAddress = true;
    } else if (specifier.startsWith('/')) {
      const { href } = new URL(specifier, url);
      // The range of a static import leaves out its quotation marks.
      const quote = type === ImportType.Static ? 1 : 0;
      edits.push({ start: start - quote, end: end + quote, text: JSON.stringify(href) });
      if (type === ImportType.Static) imported.push(href);
    }
  }
  if (needsAddress) return { imported };
  // Debuggers and stack traces go by these.
  const lines = [applyEdits(code, edits), `//# sourceURL=${url}`];
  if (map?.mappings) lines.push(`//# sourceMappingURL=${url.replace(/\?|$/, '.map$&')}`);
  const data = `data:text/javascript;base64,${Buffer.from(lines.join('\n')).toString('base64')}`;
  return data.length > longestAddress ? { imported } : { data, imported };
}
