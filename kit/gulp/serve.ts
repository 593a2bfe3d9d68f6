import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { TaskFunction } from 'gulp';
import { port, running } from '../au/command.ts';
import { inlineCall } from '../core/compile/inline-call.ts';
import { baseOf } from '../core/link/page.ts';
import { isFile } from '../core/project/files.ts';
import { reasonOf } from '../core/project/problems.ts';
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
import type { Middleware } from '../core/serve/middleware.ts';
import { findSiteFile } from '../core/project/public-files.ts';
import { ensureFree } from '../core/serve/port.ts';
import { retireWorker } from '../core/serve/retire-worker.ts';
import { reloadOnChange } from '../runtime/inline/amd-page.ts';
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

  const server = createServer(async (request, response) => {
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
  });
  guardServer(server, () => running.project.settings);
  proxyWebSockets(server, () => running.project);
  const overlay = new ErrorOverlay();
  overlay.listen(server);
  await ensureFree(port(), 'localhost');
  await once(server.listen(port(), 'localhost'), 'listening');
  // No sooner: a server that has the port may be serving this folder.
  await clean();

  const onBuilt = (error?: Error | null): void => {
    if (!error) base = baseOf(running.project);
    page = error
      ? errorPage(error)
      : withOverlayScript(readFileSync(builtFile('index.html'), 'utf8'), base);
    version = String(Date.now());
    builds.emit('built');
  };
  await watchBuild(build, onBuilt, overlay.show);
  console.log(`Running at http://localhost:${(server.address() as AddressInfo).port}${base}`);
}

function errorPage(error: Error): string {
  const text = stripVTControlCharacters(reasonOf(error))
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;');
  return `<!doctype html><title>Build failed</title><link rel="icon" href="data:,"><pre>${text}</pre>`;
}
