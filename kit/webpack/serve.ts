import type { AddressInfo } from 'node:net';
import { Server as TlsServer } from 'node:tls';
import type { Compiler } from 'webpack';
import type DevServer from 'webpack-dev-server';
import { baseOf } from '../core/link/page.ts';
import { importConfig } from '../core/project/import-config.ts';
import type { Project } from '../core/project/project.ts';
import { findPublicFile } from '../core/project/public-files.ts';
import { webpackConfigFile } from '../core/resolve/bundler-aliases.ts';
import { printAddresses } from '../core/serve/address.ts';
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
import { admissionFor, serverOptions } from './server-options.ts';
import { leaveTaskDomain } from './task-domain.ts';

/** Serves the app, and starts afresh when its settings change. */
export async function serve(): Promise<void> {
  await leaveTaskDomain();
  const { running } = await loadAu();
  let server: DevServer | undefined;
  async function start(project: Project): Promise<void> {
    const overlay = new ErrorOverlay();
    const compiler = await createWatchingCompiler(project, { onVerdict: overlay.show });
    const { next, host, port } = await createDevServer(project, compiler, overlay);
    const isRestart = server !== undefined;
    // A mistake in the new settings leaves the old server running.
    if (server?.options.host !== host || server?.options.port !== port)
      await ensureFree(server?.options.port === port ? 0 : port, host);
    await server?.stop();
    server = next;
    const base = baseOf(project);
    addOverlayScript(compiler, base);
    reloadWhenStale(project, compiler, server, isRestart);
    await server.start();
    const isHttps = server.server instanceof TlsServer;
    printAddresses(server.server!.address() as AddressInfo, { host, isHttps, base });
  }
  const project = await running.open();
  await start(project);
  watchSettings(project, start, [webpackConfigFile]);
}

async function createDevServer(
  project: Project,
  compiler: Compiler,
  overlay: ErrorOverlay,
): Promise<{ next: DevServer; host: string | undefined; port: number }> {
  const au = await loadAu();
  const Server = project.load<typeof DevServer>('webpack-dev-server', 'Serving');
  const own: DevServer.Configuration = compiler.options.devServer || {};
  const { open, hmr } = au.aureliaJson.platform ?? {};
  const host = au.host(own.host && (await Server.getHostname(own.host)));
  const port = au.port(own.port === 'auto' ? 0 : own.port);
  const admission = admissionFor(project, own, host);
  const base = baseOf(project);
  const options: DevServer.Configuration = {
    ...serverOptions(project, { open: Boolean(open), hot: hmr !== false, ...own }),
    ...(au.flags.open && { open: own.open || true }),
    host,
    port,
    setupMiddlewares(middlewares, devServer) {
      const server = devServer.server!;
      guardServer(server, () => admission);
      proxyWebSockets(server, () => project);
      overlay.listen(server);
      const ours = [
        retireWorker,
        serveOverlayScript(base),
        proxyRequests(() => project),
        redirectToBase(base),
        serveFiles(base, (path) => findPublicFile(project, path)),
      ];
      const index = middlewares.findIndex(({ name }) => name === 'webpack-dev-middleware');
      const all = middlewares.toSpliced(index, 0, ...ours);
      return own.setupMiddlewares ? own.setupMiddlewares(all, devServer) : all;
    },
  };
  // The server's own account of its addresses has no base, and some that a browser cannot open.
  compiler.hooks.infrastructureLog.tap('addresses', (origin, type, [message] = []) =>
    origin === 'webpack-dev-server' && type === 'info' && addressLine.test(String(message))
      ? true
      : undefined,
  );
  const next = await importConfig(
    project.path(webpackConfigFile),
    () => new Server(options, compiler),
  );
  return { next, host, port };
}

const addressLine = /^(Project is running at|Server|Loopback|On Your Network \(\w+\)):/;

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
