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
import { guardServer, refuseRequest } from '../core/serve/guard.ts';
import { proxyRequests, proxyWebSockets } from '../core/serve/middleware.ts';
import { busyPort, ensureFree } from '../core/serve/port.ts';
import { loggerFor } from './logger.ts';
import type { Session } from './session.ts';

/** What `vite` and `vite preview` have in common with the other dev servers: the guard, the proxy and plain messages. */
export function serverPlugin(session: Session): Plugin {
  const told = new Set<string>();
  let isCorsOpen = false;

  function connect(
    { httpServer, middlewares }: ViteDevServer | PreviewServer,
    { allowedHosts }: Pick<ResolvedServerOptions, 'allowedHosts'>,
  ): void {
    const { project } = session;
    const admission = { allowedHosts, isCorsOpen };
    if (httpServer) {
      guardServer(httpServer, () => admission);
      proxyWebSockets(httpServer as never, () => project);
    } else {
      middlewares.use(
        (request, response, next) =>
          refuseRequest(request, response, admission, project.warnOnce) || next(),
      );
    }
    middlewares.use(proxyRequests(() => project));
  }

  return {
    name: 'aurelia:server',
    apply: 'serve',
    config(config, { isPreview }) {
      isCorsOpen = Boolean((isPreview ? config.preview?.cors : undefined) ?? config.server?.cors);
      // Vite adds these to its own list, which the guard then goes by.
      const allowedHosts = session.project.settings.allowedHosts?.map((name) => name.toLowerCase());
      return {
        server: { allowedHosts, ...watchingBelow(session.project) },
        preview: config.preview?.allowedHosts && { allowedHosts },
        customLogger: config.customLogger
          ? undefined
          : loggerFor(config, told, () => session.live?.pause()),
      };
    },
    configureServer(server) {
      connect(server, server.config.server);
      const { listen } = server;
      server.listen = (...args) =>
        listen(...args).catch((error: Error) => {
          throw error.message.endsWith('already in use')
            ? busyPort(server.config.server.port)
            : error;
        });
    },
    async configurePreviewServer(server) {
      const { port, host = 'localhost', strictPort } = server.config.preview;
      if (strictPort) await ensureFree(port, host === true ? undefined : host || 'localhost');
      connect(server, server.config.preview);
    },
    watchChange: () => told.clear(),
  };
}

/** Vite's watcher skips these names anywhere in a path, above the project too. */
function watchingBelow({ root, layout }: Project): ServerOptions {
  if (!/\/(node_modules|test-results|\.git)\//.test(`${withSlashes(root)}/`)) return {};
  // It would take a backslash for a slash.
  const glob = (path: string): string => `!${withSlashes(path).replace(/[*?(){}[\]+@|]/g, '[$&]')}`;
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
