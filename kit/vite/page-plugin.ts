import { join, posix } from 'node:path';
import type { Plugin } from 'vite';
import { applyEdits, insertion } from '../core/compile/edits.ts';
import { markAddresses } from '../core/link/output-address.ts';
import { withCharset } from '../core/link/charset.ts';
import {
  addToHead,
  hasBaseTag,
  prependedScripts,
  readPage,
  scriptTag,
  withBase,
} from '../core/link/page.ts';
import { withPublishedFiles } from '../core/link/page-files.ts';
import { needsScripts, pagesOf, warnOfUnlistedPages } from '../core/link/pages.ts';
import { virtual } from '../core/link/specifiers.ts';
import { isFile, withSlashes } from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import { plainError } from '../core/project/problems.ts';
import { copiedFiles, findSiteFile, publishFiles } from '../core/project/public-files.ts';
import { parseView } from '../core/read/view.ts';
import { redirectToBase, serveFiles } from '../core/serve/middleware.ts';
import { serveAssets, servedAssetsDir } from './modules-plugin.ts';
import { pageInputsPlugin } from './page-inputs.ts';
import { savedViewsId } from './saved-views.ts';
import type { Session } from './session.ts';
import { warmUp } from './warm-up.ts';

/** Vite leaves another site's addresses alone, so those that the kit has settled pass for such while it reads a page. */
const mark = 'https://aurelia-kit.invalid/';

/** Adds the app's scripts to each page, keeps its `<base>` and Vite's the same, and serves what lies around it. */
export function pagePlugin(session: Session): Plugin[] {
  let base = '/';
  let publicDir = '';
  let inputs: Inputs;
  /** The pages that have none of the app's scripts. */
  const plainPages = new Set<string>();

  async function prepare(source: string, file: string, isServed: boolean): Promise<string> {
    const { project, options } = session;
    warnOfUnlistedPages(project);
    if (!pagesOf(project).includes(file)) return source;
    const path = file === project.layout.pageFile ? '' : project.relativePath(file);
    if (base.startsWith('.') && path.includes('/'))
      throw new Error(
        `${path} cannot find its files with the relative base "${base}". Move it beside index.html, or set a base that starts with /.`,
      );
    const context = { file, inputs, minify: options.minify, base, reader: { mark, publicDir } };
    const html = withCharset(await withPublishedFiles(source, context));
    if (!needsScripts(project, file, source)) {
      plainPages.add(file);
      return html;
    }
    plainPages.delete(file);
    return addToHead(html, [
      `<script type="module" src="/${virtual('start', path)}"></script>`,
      ...(isServed && project.framework.hasLoader
        ? [`<script type="module" src="/${savedViewsId}"></script>`]
        : []),
    ]);
  }

  const start: Plugin = {
    name: 'aurelia:page',
    configResolved(config) {
      const { project } = session;
      ({ base, publicDir } = config);
      inputs = new Inputs(project);
      const needsNoBase =
        base === '/' && isFile(project.layout.pageFile) && !hasBaseTag(readPage(project));
      project.publicPath = session.ownPublicPath = needsNoBase ? '/' : '';
      if (config.command === 'build') markAddresses(project);
    },

    transformIndexHtml: {
      order: 'pre',
      handler: (html, { filename, server }) =>
        prepare(html, join(filename), server !== undefined).catch((error) =>
          Promise.reject(plainError(error)),
        ),
    },

    configureServer({ middlewares, httpServer, environments }) {
      const { project } = session;
      const find = (path: string): string | undefined =>
        [join(servedAssetsDir(project), posix.join('/', path))].find(isFile) ??
        copiedFiles(project).get(path) ??
        findSiteFile(project, path);
      middlewares.use(redirectToBase(base)).use(serveFiles(base, find));
      if (project.framework.hasLoader && !process.env.VITEST)
        httpServer?.once('listening', () => void warmUp(environments.client));
    },

    hotUpdate({ file }) {
      const isAround =
        inputs.files.has(join(file)) ||
        [...copiedFiles(session.project).values()].some((each) => withSlashes(each) === file);
      if (isAround) this.environment.hot.send({ type: 'full-reload' });
    },

    buildEnd() {
      if (this.meta.watchMode && session.options.isBundled)
        for (const file of inputs.files.keys()) this.addWatchFile(file);
    },

    async writeBundle({ dir }) {
      await publishFiles(new Map([...copiedFiles(session.project), ...inputs.assets]), dir!);
    },
  };

  // Vite would want to bundle the classic scripts, and to resolve the base.
  const finish: Plugin = {
    name: 'aurelia:page-base',
    transformIndexHtml: {
      order: 'post',
      handler(marked, { filename, server }) {
        const html = marked.replaceAll(mark, '');
        const tags = (plainPages.has(join(filename)) ? [] : prependedScripts(inputs)).map((url) =>
          scriptTag(url.startsWith('/') ? url : base + url),
        );
        if (server) serveAssets(inputs);
        const page = applyEdits(html, [insertion(firstModuleScript(html), tags.join(''))]);
        return session.ownPublicPath ? page : withBase(page, base);
      },
    },
  };
  return [pageInputsPlugin(session), start, finish];
}

/** Where the first module of the app's stands. Vite's own client may come before it. */
function firstModuleScript(html: string): number {
  const attributes = parseView(html).attributes.filter(({ element }) => element === 'script');
  const client = attributes.find(
    ({ name, value }) => name === 'src' && value.endsWith('@vite/client'),
  );
  const first = attributes.find(
    ({ name, value, tagStart }) =>
      name === 'type' && value === 'module' && tagStart !== client?.tagStart,
  );
  return first?.tagStart ?? html.length;
}
