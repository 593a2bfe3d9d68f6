import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { eventually } from './shell.js';

let browser;
const servers = [];

export async function closeBrowser() {
  for (const server of servers) server.close().closeAllConnections();
  await (await browser)?.close();
}

/** Serves a folder as a static host would, optionally below the site's root. */
export async function serveFolder(folder, base = '/') {
  const files = sirv(folder, { dev: true, single: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}${base}`;
}

/** A page whose `problems` collects console errors and warnings, exceptions and outside requests. */
export async function newPage(options, ownUrls = /^http:\/\/(localhost|127\.0\.0\.1)/) {
  browser ??= chromium.launch({ executablePath: process.env.CHROME_BIN });
  const page = await (await browser).newPage(options);
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()))
      page.problems.push(`${message.text()} ${message.location().url}`);
  });
  page.on('request', (request) => {
    const isOutside = request.url().startsWith('http') && !ownUrls.test(request.url());
    if (isOutside) page.problems.push(`outside request: ${request.url()}`);
  });
  return page;
}

export async function openApp(url, options) {
  const page = await newPage(options);
  await page.goto(url);
  const deadline = Date.now() + 60_000;
  let strikes = 0;
  while (
    !(await page
      .locator('h1')
      .count()
      .catch(() => 0))
  ) {
    // A page that has reported a problem gets three more seconds, not a minute.
    if (page.problems.length > 0) strikes++;
    assert.ok(
      Date.now() < deadline && strikes < 60,
      `No h1 at ${url}:\n${page.problems.join('\n')}`,
    );
    await page.waitForTimeout(50);
  }
  return page;
}

export function styleOf(page, selector, property) {
  return page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property, {
      timeout: 2000,
    });
}

export function expectStyle(page, selector, property, expected) {
  return eventually(
    async () =>
      assert.equal(await styleOf(page, selector, property), expected, `${property} of ${selector}`),
    20,
  );
}

export function expectText(page, selector, expected) {
  return eventually(async () => {
    const text = (await page.locator(selector).first().textContent({ timeout: 2000 })).trim();
    if (expected instanceof RegExp) assert.match(text, expected);
    else assert.equal(text, expected);
  }, 15);
}

after(closeBrowser);
