import type { Compiler } from 'webpack';
import type DevServer from 'webpack-dev-server';
import { baseOf } from '../core/link/page.ts';
import type { Project } from '../core/project/project.ts';
import { findPublicFile, publicSources } from '../core/project/public-files.ts';
import { webpackConfigFile } from '../core/resolve/bundler-aliases.ts';
import {
  ErrorOverlay,
  serveOverlayScript,
  withOverlayScript,
} from '../core/serve/error-overlay.ts';
import { guardServer } from '../core/serve/guard.ts';
import {
  proxyRequests,
  proxyWebSockets,
  redirectToBase,
  serveFiles,
} from '../core/serve/middleware.ts';
import { ensureFree } from '../core/serve/port.ts';
import { retireWorker } from '../core/serve/retire-worker.ts';
import { watchSettings } from '../open/watch.ts';
import { createWatchingCompiler, loadAu } from './build.ts';
import { leaveTaskDomain } from './task-domain.ts';

const host = 'localhost';

/** Serves the app, and starts afresh when its settings change. */
export async function serve(): Promise<void> {
  await leaveTaskDomain();
  const { port, running } = await loadAu();
  await ensureFree(port(), host);
  let server: DevServer | undefined;
  async function start(project: Project): Promise<void> {
    const overlay = new ErrorOverlay();
    const compiler = await createWatchingCompiler(project, { onVerdict: overlay.show });
    const isRestart = server !== undefined;
    await server?.stop();
    server = createDevServer(project, compiler, port(), overlay);
    addOverlayScript(compiler, baseOf(project));
    reloadWhenStale(project, compiler, server, isRestart);
    await server.start();
  }
  const project = await running.open();
  await start(project);
  watchSettings(project, start, [webpackConfigFile]);
}

function createDevServer(
  project: Project,
  compiler: Compiler,
  port: number,
  overlay: ErrorOverlay,
): DevServer {
  const base = baseOf(project);
  const options: DevServer.Configuration = {
    host,
    port,
    // The kit's guard decides.
    allowedHosts: 'all',
    hot: true,
    compress: false,
    historyApiFallback: {
      index: `${base}index.html`,
      disableDotRule: true,
      htmlAcceptHeaders: ['text/html'],
    },
    devMiddleware: { publicPath: base },
    static: false,
    watchFiles: publicSources(project),
    // The app's proxy may want /ws.
    webSocketServer: { options: { path: '/__webpack' } },
    client: {
      logging: 'warn',
      overlay: { warnings: false },
      reconnect: 100,
      webSocketURL: { pathname: '/__webpack' },
    },
    setupMiddlewares(middlewares, { server }) {
      guardServer(server!, () => project.settings);
      proxyWebSockets(server!, () => project);
      overlay.listen(server!);
      const ours = [
        retireWorker,
        serveOverlayScript(base),
        proxyRequests(() => project),
        redirectToBase(base),
        serveFiles(base, (path) => findPublicFile(project, path)),
      ];
      const index = middlewares.findIndex(({ name }) => name === 'webpack-dev-middleware');
      return middlewares.toSpliced(index, 0, ...ours);
    },
  };
  const Server = project.load<typeof DevServer>('webpack-dev-server', 'Serving');
  return new Server(options, compiler);
}

function addOverlayScript({ hooks, webpack }: Compiler, base: string): void {
  hooks.thisCompilation.tap('overlay', (compilation) =>
    compilation.hooks.afterProcessAssets.tap('overlay', () => {
      const page = compilation.getAsset('index.html')?.source.source();
      if (page === undefined) return;
      const html = withOverlayScript(String(page), base);
      compilation.updateAsset('index.html', new webpack.sources.RawSource(html));
    }),
  );
}

/** Hot updates cannot change index.html or the settings, nor repair a page that has run a broken build. */
function reloadWhenStale(
  project: Project,
  compiler: Compiler,
  server: DevServer,
  isRestart: boolean,
): void {
  let pageFiles = [project.layout.pageFile];
  let isStale = false;
  compiler.hooks.watchRun.tap('reload', ({ modifiedFiles }) => {
    if (pageFiles.some((file) => modifiedFiles?.has(file))) isStale = true;
  });
  compiler.hooks.done.tap('reload', (stats) => {
    if (isStale && !stats.hasErrors())
      server.sendMessage(server.webSocketServer?.clients ?? [], 'static-changed');
    isStale = stats.hasErrors();
    pageFiles = stats.compilation.getAsset('index.html')?.info.pageFiles ?? pageFiles;
  });
  const startedAt = Date.now();
  // A page from before reconnects, finds a hash that it has no way to, and reloads.
  if (isRestart)
    compiler.hooks.compilation.tap('reload', ({ hooks }) =>
      hooks.fullHash.tap('reload', (hash) => void hash.update(String(startedAt))),
    );
}
