import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { Server as SecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join, posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { TaskFunction } from 'gulp';
import { host, running } from '../au/command.ts';
import { inlineCall } from '../core/compile/inline-call.ts';
import { baseOf } from '../core/link/page.ts';
import { isFile } from '../core/project/files.ts';
import { reasonOf } from '../core/project/problems.ts';
import { printAddresses } from '../core/serve/address.ts';
import {
  ErrorOverlay,
  serveOverlayScript,
  withOverlayScript,
} from '../core/serve/error-overlay.ts';
import { admissionOf, guardServer } from '../core/serve/guard.ts';
import {
  proxyRequests,
  proxyWebSockets,
  redirectToBase,
  serveFiles,
} from '../core/serve/middleware.ts';
import type { Middleware } from '../core/serve/middleware.ts';
import { findSiteFile } from '../core/project/public-files.ts';
import { retireWorker } from '../core/serve/retire-worker.ts';
import { reloadOnChange } from '../runtime/inline/amd-page.ts';
import { listener } from './listener.ts';
import { clean } from './steps.ts';
import { watchBuild } from './watch.ts';

/** Serves the build, answers every route with the page, and reloads it after each new build. */
export async function serve(build: TaskFunction): Promise<void> {
  running.keepBuildsPrivate();
  const builtFile = (path: string): string => join(running.project.layout.outputDir, path);
  let version = '';
  let page = '';
  let base = '/';
  const builds = new EventEmitter().setMaxListeners(0);

  const reportChanges: Middleware = async ({ url = '' }, response, next) => {
    if (!url.startsWith('/__changes?')) return next();
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    if (url.endsWith(`?${version}`)) await once(builds, 'built');
    response.end('data: changed\n\n');
  };
  const sendPage: Middleware = ({ headers }, response) => {
    if (!headers.accept?.includes('text/html')) return void response.writeHead(404).end();
    const reloader = inlineCall(reloadOnChange, JSON.stringify(`/__changes?${version}`));
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`${page}<script>${reloader}</script>`);
  };
  const findBuilt = (path: string): string | undefined =>
    path === 'index.html'
      ? undefined
      : ([builtFile(posix.join('/', path))].find(isFile) ?? findSiteFile(running.project, path));

  const answer: RequestListener = async (request, response) => {
    if (!version) await once(builds, 'built');
    const steps = [
      reportChanges,
      retireWorker,
      serveOverlayScript(base),
      proxyRequests(() => running.project),
      redirectToBase(base),
      serveFiles(base, findBuilt),
      sendPage,
    ];
    const next = (): void => steps.shift()!(request, response, next);
    next();
  };
  const overlay = new ErrorOverlay();
  const listenNow = listener((server) => {
    server.on('request', answer);
    guardServer(server, () => admissionOf(running.project, host()));
    proxyWebSockets(server, () => running.project);
    overlay.listen(server);
  });
  let server = await listenNow();
  // No sooner: a server that has the port may be serving this folder.
  await clean();

  const announce = (): void =>
    printAddresses(server.address() as AddressInfo, {
      host: host(),
      isHttps: server instanceof SecureServer,
      base,
    });
  async function followSettings(): Promise<void> {
    const before = server;
    server = await listenNow();
    if (server !== before) announce();
  }

  const onBuilt = (error?: Error | null): void => {
    if (!error) base = baseOf(running.project);
    page = error
      ? errorPage(error)
      : withOverlayScript(readFileSync(builtFile('index.html'), 'utf8'), base);
    version = String(Date.now());
    builds.emit('built');
    followSettings().catch((failure) => console.error(`\n${reasonOf(failure)}\n`));
  };
  await watchBuild(build, onBuilt, overlay.show);
  announce();
}

function errorPage(error: Error): string {
  const text = stripVTControlCharacters(reasonOf(error))
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;');
  return `<!doctype html><title>Build failed</title><link rel="icon" href="data:,"><pre>${text}</pre>`;
}
