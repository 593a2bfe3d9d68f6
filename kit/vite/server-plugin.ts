import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type {
  Plugin,
  PreviewServer,
  ResolvedServerOptions,
  ServerOptions,
  ViteDevServer,
} from 'vite';
import { withSlashes } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { addressesOf, parseHost } from '../core/serve/address.ts';
import { guardIsOff, guardServer, refuseRequest } from '../core/serve/guard.ts';
import { proxyRequests, proxyWebSockets } from '../core/serve/middleware.ts';
import { ensureFree, listenFailure } from '../core/serve/port.ts';
import { globOf, httpsOptions } from './https.ts';
import { loggerFor } from './logger.ts';
import type { Session } from './session.ts';

/** What `vite` and `vite preview` have in common with the other dev servers: the guard, the proxy and plain messages. */
export function serverPlugin(session: Session): Plugin {
  const told = new Set<string>();
  let isCorsOpen = false;

  function connect(
    server: ViteDevServer | PreviewServer,
    {
      allowedHosts,
      host,
      https,
      headers = {},
    }: Pick<ResolvedServerOptions, 'allowedHosts' | 'host' | 'https' | 'headers'>,
  ): void {
    const { httpServer, middlewares, config } = server;
    const { project } = session;
    const admission = { allowedHosts, isCorsOpen };
    if (httpServer) {
      guardServer(httpServer, () => admission);
      proxyWebSockets(httpServer as never, () => project);
      // Vite would add each name in the certificate, whether or not the guard admits it.
      httpServer.on('listening', () => {
        const site = { host: parseHost(host), isHttps: Boolean(https), base: config.base };
        server.resolvedUrls = addressesOf(httpServer.address() as AddressInfo, site);
      });
    } else {
      middlewares.use(
        (request, response, next) =>
          refuseRequest(request, response, admission, project.warnOnce) || next(),
      );
    }
    middlewares.use(proxyRequests(() => project));
    // Vite sets them only on what it serves itself.
    middlewares.use((_, response, next) => {
      for (const [name, value] of Object.entries(headers))
        if (value !== undefined) response.setHeader(name, value);
      next();
    });
  }

  return {
    name: 'aurelia:server',
    apply: 'serve',
    async config(config, { isPreview }) {
      const { project } = session;
      const own = { ...config.server, ...(isPreview && config.preview) };
      const section = isPreview ? 'preview' : 'server';
      isCorsOpen = Boolean(own.cors);
      if (own.allowedHosts === true) project.warnOnce(guardIsOff(`${section}.allowedHosts`));
      if (isOpenToAll(own.cors)) project.warnOnce(guardIsOff(`${section}.cors`));
      const host = parseHost(own.host);
      // Vite adds these to its own list, which the guard then goes by.
      const allowedHosts = project.settings.allowedHosts?.map((name) => name.toLowerCase());
      const listening = typeof own.host === 'string' ? { host } : {};
      return {
        server: {
          allowedHosts,
          ...(!isPreview && listening),
          ...watchingBelow(project),
          ...(await httpsOptions(project, config)),
        },
        preview: {
          ...(Array.isArray(config.preview?.allowedHosts) && { allowedHosts }),
          ...(isPreview && listening),
        },
        customLogger: config.customLogger
          ? undefined
          : loggerFor(config, told, () => session.live?.pause()),
      };
    },
    configureServer(server) {
      connect(server, server.config.server);
      const { listen } = server;
      server.listen = async (port, isRestart) => {
        const listening = await listen(port, isRestart).catch((error) => {
          throw listenFailure(error, server.config.server.port, server.config.server.host);
        });
        // The settings may have changed the scheme or the base.
        if (isRestart) listening.printUrls();
        return listening;
      };
    },
    async configurePreviewServer(server) {
      const { port, host, strictPort } = server.config.preview;
      await ensureFree(strictPort ? port : 0, parseHost(host));
      connect(server, server.config.preview);
    },
    watchChange: () => told.clear(),
  };
}

function isOpenToAll(cors: ServerOptions['cors']): boolean {
  const { origin = '*' } = Object(cors);
  return Boolean(cors) && (origin === '*' || origin === true);
}

/** Vite's watcher skips these names anywhere in a path, above the project too. */
function watchingBelow({ root, layout }: Project): ServerOptions {
  if (!/\/(node_modules|test-results|\.git)\//.test(`${withSlashes(root)}/`)) return {};
  const glob = (path: string): string => `!${globOf(path)}`;
  const folders = [...layout.moduleRoots.map(({ dir }) => dir), layout.staticDir, layout.testDir];
  return {
    watch: {
      ignored: [
        glob(root),
        `${glob(root)}/*.*`,
        ...[...folders, join(root, 'aurelia_project')].map((folder) => `${glob(folder)}{,/**}`),
      ],
    },
  };
}
