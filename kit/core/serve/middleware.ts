// What every dev server does besides serving the bundle.
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { basename, dirname } from 'node:path';
import { createProxyServer } from 'httpxy';
import sirv from 'sirv';
import type { Project } from '../project/project.ts';
import type { ProxyTarget } from '../project/settings.ts';
import { proxyFor } from '../project/proxy-rules.ts';

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

/** Below the base, where a page hears of a check's errors. */
export const errorsPath = '__aurelia-kit/errors';

export function isErrorsSocket({ url = '' }: IncomingMessage): boolean {
  return url.endsWith(`/${errorsPath}`);
}

const proxy = createProxyServer({ changeOrigin: true });

function prepare(
  request: IncomingMessage,
  { target, pathRewrite = {}, secure = true }: ProxyTarget,
): { target: string; secure: boolean } {
  for (const [pattern, replacement] of Object.entries(pathRewrite))
    request.url = request.url?.replace(new RegExp(pattern), replacement);
  return { target: target.replace(/^ws/, 'http'), secure };
}

function describeFailure(
  url: string,
  { target }: ProxyTarget,
  { code, message }: NodeJS.ErrnoException,
): string {
  const text = `The proxy could not reach ${target} for ${url} (${code ?? message}). Start that server, or change proxy in aurelia.config.mjs.`;
  console.error(text);
  return text;
}

/** Passes the paths in the `proxy` setting on. */
export function proxyRequests(projectNow: () => Project): Middleware {
  return (request, response, next) => {
    const { url = '/' } = request;
    const rule = proxyFor(projectNow(), url);
    if (!rule) return next();
    proxy.web(request, response, prepare(request, rule)).catch((error) => {
      const text = describeFailure(url, rule, error);
      if (response.headersSent) response.destroy();
      else response.writeHead(502, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
    });
  };
}

export function proxyWebSockets(server: Pick<Server, 'on'>, projectNow: () => Project): void {
  server.on('upgrade', (request, socket, head) => {
    const { url = '/' } = request;
    const rule = proxyFor(projectNow(), url);
    if (!rule || isErrorsSocket(request)) return;
    socket.on('error', () => socket.destroy());
    proxy.ws(request, socket as Socket, prepare(request, rule), head).catch((error) => {
      describeFailure(url, rule, error);
      socket.end('HTTP/1.1 502 Bad Gateway\r\nconnection: close\r\n\r\n');
    });
  });
}

/** Serves the files that `find` knows, by their path below the base. */
export function serveFiles(base: string, find: (path: string) => string | undefined): Middleware {
  return (request, response, next) => {
    const { url = '/' } = request;
    const path = safelyDecoded(url.replace(/\?.*/s, ''));
    const file = path.startsWith(base) && find(path.slice(base.length));
    if (!file) return next();
    request.url = `/${encodeURI(basename(file))}`;
    sirv(dirname(file), { dev: true, etag: true, dotfiles: true, extensions: [] })(
      request,
      response,
    );
  };
}

function safelyDecoded(path: string): string {
  try {
    return decodeURIComponent(path).replaceAll('\\', '/');
  } catch {
    return '';
  }
}

/** Sends a visitor from the site's root, or from the base without its slash, to the app. */
export function redirectToBase(base: string): Middleware {
  return ({ url = '/' }, response, next) => {
    const [path, query = ''] = url.split(/(?=\?)/);
    if (base === '/' || ![base.slice(0, -1), '/'].includes(path)) return next();
    response.writeHead(302, { location: encodeURI(base) + query }).end();
  };
}
