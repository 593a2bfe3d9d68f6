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
    watchFiles: pageFile,
    client: { logging: 'warn' },
  };
  const compiler = webpack(configure(settings));
  const server = new DevServer(options, compiler);
  // A page that has run a broken build cannot be repaired in place.
  let hadErrors = false;
  compiler.hooks.done.tap('reload', (stats) => {
    if (hadErrors && !stats.hasErrors())
      server.sendMessage(server.webSocketServer?.clients ?? [], 'static-changed');
    hadErrors = stats.hasErrors();
  });
  await server.start();
}

/** The dev server would crash on a taken port, instead of rejecting. */
async function ensureFree(port: number): Promise<void> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening');
  await once(probe.close(), 'close');
}
