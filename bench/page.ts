import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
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

/** Checks that the build renders its last component, and gives the gzipped kB of the scripts that it loaded. */
export async function firstPageSize(
  browser: Browser,
  folder: string,
  size: number,
): Promise<number> {
  const server = createServer(sirv(join(folder, 'dist'))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const page = await browser.newPage();
  const scripts: Promise<Buffer>[] = [];
  page.on(
    'response',
    (response) => void (response.url().endsWith('.js') && scripts.push(response.body())),
  );
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await showsText(page, `view ${size - 1} script ${size - 1}`);
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  await page.close();
  server.close();
  return bytes / 1000;
}

/** Seconds from each save until the page shows it, for a view and for a view-model. */
export async function timeSaves(
  browser: Browser,
  folder: string,
  runs: number,
): Promise<{ view: number[]; script: number[] }> {
  const probe = createServer().listen(0, 'localhost');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = spawn('npm', ['start', '--', '--port', String(port)], {
    cwd: folder,
    detached: true,
    stdio: 'ignore',
  });
  const page = await browser.newPage();
  const seconds = { view: [] as number[], script: [] as number[] };
  try {
    const url = `http://localhost:${port}/`;
    while (server.exitCode === null && !(await fetch(url).catch(() => undefined))) await sleep(200);
    await page.goto(url, { timeout: 180_000 });
    await showsText(page, 'view 0');
    for (const [kind, extension, template] of [
      ['view', 'html', view],
      ['script', 'ts', script],
    ] as const) {
      for (let run = 0; run < runs; run++) {
        await sleep(1500);
        const start = performance.now();
        writeFiles(folder, [[`src/parts/part0.${extension}`, template(0, `${kind}-${run}`)]]);
        await showsText(page, `${kind}-${run}`);
        seconds[kind].push((performance.now() - start) / 1000);
      }
    }
    return seconds;
  } finally {
    await page.close();
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
  }
}
