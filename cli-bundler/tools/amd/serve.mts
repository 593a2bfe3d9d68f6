import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { TaskFunction } from 'gulp';
import sirv from 'sirv';
import { port } from '../au/settings.mjs';
import { outputDir } from '../paths.mjs';
import { watchBuild } from './watch.mjs';

/** Serves the build, answers every route with the page, and reloads it after each new build. */
export async function serve(build: TaskFunction): Promise<void> {
  const files = sirv(outputDir, { dev: true, etag: true, extensions: [] });
  let version = '';
  let page = '';
  const builds = new EventEmitter().setMaxListeners(0);

  const server = createServer(async (request, response) => {
    if (!version) await once(builds, 'built');
    if (request.url?.startsWith('/__changes?')) {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
      if (request.url.endsWith(`?${version}`)) await once(builds, 'built');
      response.end('data: changed\n\n');
      return;
    }
    const sendPage = (): void => {
      if (!request.headers.accept?.includes('text/html')) return void response.writeHead(404).end();
      const reloader = `new EventSource('/__changes?${version}').onmessage = () => location.reload()`;
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
      response.end(`${page}<script>${reloader}</script>`);
    };
    if (request.url?.startsWith('/index.html')) sendPage();
    else files(request, response, sendPage);
  });
  await once(server.listen(port(), 'localhost'), 'listening');

  await watchBuild(build, (error) => {
    page = error ? errorPage(error) : readFileSync(join(outputDir, 'index.html'), 'utf8');
    version = String(Date.now());
    builds.emit('built');
  });
  console.log(`Running at http://localhost:${(server.address() as AddressInfo).port}/`);
}

function errorPage({ message }: Error): string {
  const text = stripVTControlCharacters(message).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<!doctype html><title>Build failed</title><link rel="icon" href="data:,"><pre>${text}</pre>`;
}
