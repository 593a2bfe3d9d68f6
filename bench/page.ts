import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Browser, Page, Response } from 'playwright-core';
import sirv from 'sirv';
import { writeFiles } from '../scripts/lib/write-files.ts';
import { script, view } from './apps.ts';

async function showsText(page: Page, text: string): Promise<void> {
  await page.waitForFunction(
    `document.body?.textContent.includes(${JSON.stringify(text)})`,
    undefined,
    { timeout: 180_000, polling: 10 },
  );
}

/** Checks that the build renders its last component, and gives the gzipped kB of the scripts and styles that it loaded. */
export async function firstPageSize(
  browser: Browser,
  folder: string,
  size: number,
): Promise<{ scripts: number; all: number }> {
  const server = createServer(sirv(join(folder, 'dist'))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await browser.newPage();
  const responses: Response[] = [];
  page.on('response', (response) => void responses.push(response));
  async function kilobytes(pattern: RegExp): Promise<number> {
    const bodies = responses.filter((each) => pattern.test(each.url())).map((each) => each.body());
    return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
  }
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await showsText(page, `view ${size - 1} script ${size - 1}`);
  const sizes = { scripts: await kilobytes(/\.js$/), all: await kilobytes(/\.(js|css)$/) };
  await page.close();
  server.close();
  return sizes;
}

/** Runs `npm start`, and gives `use` the page once it shows the last component, with the seconds that took. */
export async function withDevPage<Result>(
  browser: Browser,
  folder: string,
  size: number,
  use: (page: Page, seconds: number) => Promise<Result>,
): Promise<Result> {
  const probe = createServer().listen(0, 'localhost');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const page = await browser.newPage();
  const start = performance.now();
  const server = spawn('npm', ['start', '--', '--port', String(port)], {
    cwd: folder,
    detached: true,
    stdio: 'ignore',
  });
  try {
    const url = `http://localhost:${port}/`;
    while (server.exitCode === null && !(await fetch(url).catch(() => undefined))) await sleep(25);
    await page.goto(url, { timeout: 180_000, waitUntil: 'commit' });
    await showsText(page, `view ${size - 1} script ${size - 1}`);
    return await use(page, (performance.now() - start) / 1000);
  } finally {
    await page.close();
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
  }
}

/** Seconds from each save until the page shows it, for a view and for a view-model. */
export async function timeSaves(
  page: Page,
  folder: string,
  runs: number,
): Promise<{ view: number[]; script: number[] }> {
  const seconds = { view: [] as number[], script: [] as number[] };
  for (const [kind, extension, template] of [
    ['view', 'html', view],
    ['script', 'ts', script],
  ] as const) {
    for (let run = 0; run < runs; run++) {
      await sleep(1000);
      const start = performance.now();
      writeFiles(folder, [[`src/parts/part0.${extension}`, template(0, `${kind}-${run}`)]]);
      await showsText(page, `${kind}-${run}`);
      seconds[kind].push((performance.now() - start) / 1000);
    }
  }
  return seconds;
}
