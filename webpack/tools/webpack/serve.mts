import { once } from 'node:events';
import { createServer } from 'node:net';
import webpack from 'webpack';
import DevServer from 'webpack-dev-server';
import configure from '../../webpack.config.mjs';
import * as settings from '../au/settings.mjs';
import { pageFile, staticDir } from '../paths.mjs';

const host = 'localhost';

export async function serve(): Promise<void> {
  const port = settings.port();
  await ensureFree(port);
  const options: DevServer.Configuration = {
    host,
    port,
    hot: true,
    compress: false,
    historyApiFallback: { disableDotRule: true, htmlAcceptHeaders: ['text/html'] },
    static: staticDir,
    client: { logging: 'warn' },
  };
  const compiler = webpack(configure(settings));
  const server = new DevServer(options, compiler);
  reloadWhenStale(compiler, server);
  await server.start();
}

/** Hot updates cannot change index.html, nor repair a page that has run a broken build. */
function reloadWhenStale(compiler: webpack.Compiler, server: DevServer): void {
  let isStale = false;
  compiler.hooks.watchRun.tap('reload', ({ modifiedFiles }) => {
    if (modifiedFiles?.has(pageFile)) isStale = true;
  });
  compiler.hooks.done.tap('reload', (stats) => {
    if (isStale && !stats.hasErrors())
      server.sendMessage(server.webSocketServer?.clients ?? [], 'static-changed');
    isStale = stats.hasErrors();
  });
}

/** The dev server would crash on a taken port, instead of rejecting. */
async function ensureFree(port: number): Promise<void> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening');
  await once(probe.close(), 'close');
}
