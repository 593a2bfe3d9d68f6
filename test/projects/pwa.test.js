import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import sirv from 'sirv';
import { expectText, openApp } from '../support/browser.js';
import { Project, freePort } from '../support/project.js';
import { eventually } from '../support/shell.js';

/** A host with a history fallback and an API, which can be stopped and started at one address. */
async function hostOf(t, folder, base) {
  const port = await freePort();
  const files = sirv(folder, { dev: true, single: true });
  const server = createServer((request, response) => {
    if (/\/(api|auth)\b|\.csv$/.test(request.url) || !request.url.startsWith(base))
      return response.writeHead(200, { 'content-type': 'text/plain' }).end('From the server');
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  const start = () => once(server.listen(port, 'localhost'), 'listening');
  const stop = () => server.close().closeAllConnections();
  t.after(stop);
  await start();
  return { port, url: `http://localhost:${port}${base}`, start, stop };
}

async function openTab(page, url) {
  const [tab] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate((address) => void open(address), url),
  ]);
  return tab;
}

const offerOf = (page) => page.getByRole('status').getByRole('button', { name: 'Update' });
const workersOf = (page) =>
  page.evaluate(async () =>
    (await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope),
  );

async function expectInstallable(page, url) {
  const session = await page.context().newCDPSession(page);
  const { errors, manifest } = await session.send('Page.getAppManifest');
  assert.deepEqual(errors, []);
  assert.deepEqual([manifest.name, manifest.startUrl, manifest.scope], ['My App', url, url]);
  const sizes = await page.evaluate(
    (icons) =>
      Promise.all(
        icons.map(async (icon) => {
          const { width, height } = await createImageBitmap(await (await fetch(icon.url)).blob());
          return `${width}x${height}`;
        }),
      ),
    manifest.icons,
  );
  assert.deepEqual(sizes, ['192x192', '512x512', '512x512']);
}

for (const [selection, settings] of [
  ['aurelia2 typescript', { base: '/shop/', output: 'site' }],
  ['webpack babel', {}],
  ['cli-bundler babel', { base: '/shop/' }],
]) {
  test(`${selection}: opens offline, offers an update, and gives way to the dev server`, async (t) => {
    const project = await Project.create([...selection.split(' '), 'scaffold-navigation', 'pwa']);
    const { base = '/', output = 'dist' } = settings;
    const proxy = { [`${base}auth`]: `http://localhost:${await freePort()}` };
    project.write({
      'aurelia.config.mjs': `export default ${JSON.stringify({ ...settings, proxy })};`,
      'static/help/index.html': '<h1>Help</h1>',
    });
    await project.script('lint');
    await project.script('build');
    if (!project.has('vite')) assert.match(await project.script('build'), /result is used again/);
    const host = await hostOf(t, project.path(output), base);

    // The first visit is at a route, and loads no lazy page.
    const page = await openApp(`${host.url}no/such-page`);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    assert.deepEqual(await workersOf(page), [host.url]);
    assert.deepEqual(page.problems, []);
    for (const path of ['api/notes', 'auth?next=1', 'reports/may.csv']) {
      const response = await page.goto(host.url + path);
      assert.equal(await response.text(), 'From the server', path);
      assert.equal(response.fromServiceWorker(), false, path);
    }

    host.stop();
    await page.goto(`${host.url}help/?q=1`);
    await expectText(page, 'h1', 'Help');
    await page.goto(`${host.url}items/7`);
    await expectText(page, 'h2', 'Item 7');
    await expectInstallable(page, host.url);
    assert.equal(await offerOf(page).count(), 0);

    project.replace('src/pages/items/item.html', "'Item '", "'Article '");
    await project.script('build');
    await host.start();
    await page.goto(host.url);
    await offerOf(page).waitFor();
    const other = await openTab(page, host.url);
    await offerOf(other).waitFor();
    await other.getByLabel('Your name').fill('Ada');
    await page.getByRole('link', { name: 'Items' }).click();
    await page.getByRole('link', { name: 'Item 7' }).click();
    await expectText(page, 'h2', 'Item 7');
    await offerOf(page).press('Enter');
    await expectText(page, 'h2', 'Article 7');
    assert.equal(await offerOf(page).count(), 0);

    // The other tab keeps its text, and its lazy page, which the host no longer has.
    await expectText(other, 'h1', 'Hello, Ada!');
    await other.getByRole('link', { name: 'Items' }).click();
    await other.getByRole('link', { name: 'Item 7' }).click();
    await expectText(other, 'h2', 'Item 7');
    await offerOf(other).click();
    await expectText(other, 'h2', 'Article 7');
    await other.close();

    host.stop();
    project.replace('src/pages/items/item.html', 'Article', 'Draft');
    project.launch(t, 'start', ['--port', String(host.port)]);
    await eventually(() => fetch(host.url), 120);
    // A tab that is loading just as the worker goes is not among those that it reloads.
    await eventually(async () => {
      await page.reload();
      await page.getByRole('heading', { name: 'Draft 7' }).waitFor({ timeout: 8000 });
    }, 40);
    assert.deepEqual(await workersOf(page), []);
    assert.deepEqual(await page.evaluate(() => caches.keys()), []);
    await page.close();
  });
}

test('a development build has no part of it, and the check covers its scripts', async () => {
  const project = await Project.create(['vite', 'typescript', 'pwa']);
  await project.script('build:dev');
  assert.deepEqual(readdirSync(project.path('dist')).sort(), [
    'assets',
    'favicon.svg',
    'index.html',
  ]);
  assert.doesNotMatch(project.read('dist/index.html'), /manifest|register/);
  project.replace('pwa/service-worker.ts', 'self.skipWaiting', 'self.skipWating');
  await project.refuses('check', [], /pwa\/service-worker\.ts.*skipWating/);
});
