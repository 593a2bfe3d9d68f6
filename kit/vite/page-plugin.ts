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
import { virtual } from '../core/link/specifiers.ts';
import { isFile, withSlashes } from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import type { Project } from '../core/project/project.ts';
import { copiedFiles, findSiteFile, publishFiles } from '../core/project/public-files.ts';
import { parseView } from '../core/read/view.ts';
import { redirectToBase, serveFiles } from '../core/serve/middleware.ts';
import { serveAssets, servedAssetsDir } from './modules-plugin.ts';
import { savedViewsId } from './saved-views.ts';
import type { Session } from './session.ts';
import { warmUp } from './warm-up.ts';

/** Adds the app's scripts to index.html, keeps its `<base>` and Vite's the same, and serves what lies around it. */
export function pagePlugin(session: Session): Plugin[] {
  let base = '/';
  let inputs: Inputs;

  const start: Plugin = {
    name: 'aurelia:page',
    configResolved(config) {
      const { project } = session;
      base = config.base;
      inputs = new Inputs(project);
      const needsNoBase =
        base === '/' && isFile(project.layout.pageFile) && !hasBaseTag(readPage(project));
      project.publicPath = session.ownPublicPath = needsNoBase ? '/' : '';
      if (config.command === 'build') markAddresses(project);
    },

    transformIndexHtml: {
      order: 'pre',
      handler: (html, { filename, server }) =>
        join(filename) === session.project.layout.pageFile
          ? addToHead(leavePublicFiles(session.project, withCharset(html)), [
              `<script type="module" src="/${virtual('start')}"></script>`,
              ...(server && session.project.framework.hasLoader
                ? [`<script type="module" src="/${savedViewsId}"></script>`]
                : []),
            ])
          : html,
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

    async writeBundle({ dir }) {
      await publishFiles(new Map([...copiedFiles(session.project), ...inputs.assets]), dir!);
    },
  };

  // Vite would want to bundle the classic scripts, and to resolve the base.
  const finish: Plugin = {
    name: 'aurelia:page-base',
    transformIndexHtml: {
      order: 'post',
      handler(html, { server }) {
        const tags = prependedScripts(inputs).map((url) =>
          scriptTag(url.startsWith('/') ? url : base + url),
        );
        if (server) serveAssets(inputs);
        const page = applyEdits(html, [insertion(firstModuleScript(html), tags.join(''))]);
        return session.ownPublicPath ? page : withBase(page, base);
      },
    },
  };
  return [start, finish];
}

/** Vite would bundle a file that the page links to, although it is published as it is. */
function leavePublicFiles(project: Project, html: string): string {
  const isPublished = (url: string): boolean =>
    copiedFiles(project).has(url.replace(/^\.?\/|[?#].*/g, ''));
  const links = parseView(html).attributes.filter(
    ({ name, value }) => /^(src|href)$/.test(name) && isPublished(value),
  );
  return applyEdits(
    html,
    links.map(({ tagStart, element }) => ({
      start: tagStart + element.length + 1,
      end: tagStart + element.length + 1,
      text: ' vite-ignore',
    })),
  );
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
