// The owner's `devServer`, laid over what the kit needs of webpack's dev server.
import type { Configuration } from 'webpack-dev-server';
import { baseOf } from '../core/link/page.ts';
import { refuseKeyIn } from '../core/project/private-key.ts';
import type { Project } from '../core/project/project.ts';
import { publicSources } from '../core/project/public-files.ts';
import { refuse, useSetting } from '../core/project/refusals.ts';
import { isPlainObject } from '../core/project/settings.ts';
import { webpackConfigFile } from '../core/resolve/bundler-aliases.ts';
import { admissionOf, guardIsOff } from '../core/serve/guard.ts';
import type { Admission } from '../core/serve/guard.ts';
import { credentialsOf } from '../core/serve/https.ts';

/** An object is merged with the defaults, and `true` stands for them. Anything else replaces them. */
function over<Value>(defaults: object, own: Value): Value {
  if (own === undefined || own === true) return defaults as Value;
  return isPlainObject(own) ? { ...defaults, ...own } : own;
}

export function serverOptions(project: Project, own: Configuration): Configuration {
  const base = baseOf(project);
  const { webSocketServer, client } = own;
  const sockets = /^(string|function)$/.test(typeof webSocketServer)
    ? { type: webSocketServer }
    : Object(webSocketServer);
  const { publicPath = base } = own.devMiddleware ?? {};
  const { type = own.server, options: tls = {} } = Object(own.server);
  // The server cannot make a certificate under `au`, whose Reflect polyfill breaks the library for that.
  const lacksCertificate = /^(https|http2|spdy)$/.test(String(type)) && !(tls.key && tls.cert);
  const outsideGuard = 'The guard would not stand in front of it. Remove it.';
  refuse(
    [
      ['devServer.https', 'https' in own, useSetting('https')],
      [
        'devServer.server',
        own.server && project.settings.https,
        'Remove it, or https in aurelia.config.mjs.',
      ],
      ['devServer.server with no key and cert', lacksCertificate, useSetting('https')],
      ['devServer.devMiddleware.publicPath', publicPath !== base, useSetting('base')],
      ['devServer.ipc', own.ipc, 'Use host and port instead.'],
      ...['port', 'host', 'server'].map((key): [string, unknown, string] => [
        `devServer.webSocketServer.options.${key}`,
        sockets.options?.[key] !== undefined,
        outsideGuard,
      ]),
    ],
    webpackConfigFile,
  );
  for (const item of [own.static || []].flat()) {
    const folder = typeof item === 'string' ? item : (Object(item).directory ?? 'public');
    refuseKeyIn(project, project.path(folder), 'a folder of devServer.static');
  }
  const credentials = credentialsOf(project);
  return {
    hot: true,
    compress: false,
    static: false,
    ...(credentials && { server: { type: 'https', options: credentials } }),
    ...own,
    // The kit's guard decides.
    allowedHosts: 'all',
    historyApiFallback: over(
      { index: `${base}index.html`, disableDotRule: true, htmlAcceptHeaders: ['text/html'] },
      own.historyApiFallback,
    ),
    devMiddleware: { ...own.devMiddleware, publicPath: base },
    watchFiles: [publicSources(project), own.watchFiles ?? []].flat(),
    // The app's proxy may want /ws.
    webSocketServer: webSocketServer !== false && {
      ...sockets,
      options: { path: '/__webpack', ...sockets.options },
    },
    client: client !== false && {
      logging: 'warn',
      reconnect: 100,
      ...Object(client),
      overlay: over({ warnings: false }, Object(client).overlay),
      // These stand for the page's own, which are what the certificate and the guard know.
      webSocketURL: over({ hostname: '0.0.0.0', port: 0 }, Object(client).webSocketURL),
    },
  };
}

export function admissionFor(
  project: Project,
  { allowedHosts = [] }: Configuration,
  host: string | undefined,
): Admission {
  const names = [allowedHosts].flat().filter((name) => name !== 'auto');
  if (!names.includes('all')) return admissionOf(project, host, names);
  project.warnOnce(guardIsOff('devServer.allowedHosts'));
  return { allowedHosts: true };
}
