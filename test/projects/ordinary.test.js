// One app with every case, built and served on each bundler.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import sirv from 'sirv';
import { libraries } from '../../scripts/lib/toolchain.ts';
import { expectText, openApp } from '../support/browser.js';
import { settingsFor, tagOf, writeOrdinaryApp } from '../support/ordinary/app.js';
import { cases } from '../support/ordinary/cases.js';
import { pagesSetting } from '../support/ordinary/file-cases.js';
import { Project, bundlers, freePort } from '../support/project.js';
import { eventually } from '../support/shell.js';

const { WebSocketServer } = createRequire(join(libraries, 'package.json'))('ws');

async function startApi(t) {
  const server = createServer(async (request, response) =>
    response.end(`${request.method} ${request.url} ${await text(request)}`),
  );
  new WebSocketServer({ server }).on('connection', (socket, { url }) =>
    socket.on('message', (data) => socket.send(`${url} ${data}`)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Like many a server, it names no charset. */
async function servePlainly(t, folder, base) {
  const files = sirv(folder, {
    dev: true,
    single: true,
    setHeaders: (response, path) =>
      /\.\w+$/.test(path) || response.setHeader('content-type', 'text/html'),
  });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    files(Object.assign(request, { url: request.url.slice(base.length - 1) }), response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}${base}`;
}

async function expectCases(t, label, url) {
  const page = await openApp(url);
  for (const [name, { shows, check }] of Object.entries(cases)) {
    await t.test(`${label}: ${name}`, async () => {
      assert.ok(shows || check, 'the case expects nothing');
      if (shows) await expectText(page, tagOf(name), shows);
      await check?.(page);
    });
  }
  await t.test(`${label}: links and reloads stay in the base`, async () => {
    await page.getByRole('link', { name: 'Items' }).click();
    await page.getByRole('link', { name: 'Item 7' }).click();
    assert.equal(page.url(), `${url}items/7`);
    await page.reload();
    await expectText(page, 'h2', 'Item 7');
    const links = await page
      .locator('a')
      .evaluateAll((all) => all.map((link) => link.getAttribute('href')));
    assert.deepEqual(links.slice(0, 3), ['/shop/', '/shop/items', '/shop/items/1']);
    await page.getByRole('link', { name: 'Home' }).click();
    await expectText(page, 'h1', 'Hello, World!');
    assert.deepEqual(page.problems, []);
  });
  return page;
}

for (const bundler of bundlers) {
  test(`${bundler}: ordinary code`, async (t) => {
    const project = await Project.create([
      bundler,
      'typescript',
      'sass',
      'css-modules',
      'scaffold-navigation',
    ]);
    writeOrdinaryApp(project);
    const api = await startApi(t);
    const proxy = `proxy: { '/api': '${api}', '/old': { target: '${api}', pathRewrite: { '^/old': '/new' } }, '/down': 'http://127.0.0.1:${await freePort()}' },`;
    project.write({ 'aurelia.config.mjs': settingsFor(proxy + pagesSetting) });

    assert.match(await project.script('analyze'), /error TS[^]*typeErrors is 'warn'/);
    assert.match(
      project.read('.generated/analysis.html'),
      /packages\/aurelia-binding \d\d+\.\d kB[^]*<rect/,
    );
    assert.match(project.read('.generated/analysis.html'), /src\/pages\/home\.ts /);
    await (
      await expectCases(t, 'production', await servePlainly(t, project.path('dist'), '/shop/'))
    ).close();
    const server = await project.serve(t);
    const page = await expectCases(t, 'development', `${server.url}shop/`);

    await t.test(
      'the proxy passes requests and sockets on, and outlives a target that is down',
      async () => {
        const post = (path) =>
          page.evaluate(
            (url) =>
              fetch(url, { method: 'POST', body: 'é=1' }).then(
                async (reply) => `${reply.status} ${await reply.text()}`,
              ),
            path,
          );
        assert.match(
          await post('/down/cart'),
          /^502 The proxy could not reach http:\/\/127\.0\.0\.1:\d+ for \/down\/cart/,
        );
        assert.equal(await post('/api/cart?n=1'), '200 POST /api/cart?n=1 é=1');
        assert.equal(await post('/old/cart'), '200 POST /new/cart é=1');
        const talk = (path) =>
          page.evaluate(
            (url) =>
              new Promise((done) => {
                const socket = new WebSocket(`ws://${location.host}${url}`);
                Object.assign(socket, {
                  onopen: () => socket.send('hi'),
                  onmessage: ({ data }) => (done(data), socket.close()),
                  onerror: () => done('failed'),
                });
              }),
            path,
          );
        assert.equal(await talk('/down/live'), 'failed');
        assert.equal(await talk('/api/live?n=2'), '/api/live?n=2 hi');
      },
    );

    await t.test('stylesheets have source maps', async () => {
      const styles = await page.locator('style').allTextContents();
      const [, map] = /base64,(\S+)/.exec(styles.find((css) => css.includes('__menu-link')));
      const { sources, sourcesContent } = JSON.parse(Buffer.from(map, 'base64'));
      assert.deepEqual(
        [sources[0], sourcesContent[0]],
        ['/src/app.scss', project.read('src/app.scss')],
      );
    });

    await t.test(
      'a change to the settings takes effect, and a mistake in them is survived',
      async () => {
        project.write({ 'aurelia.config.mjs': settingsFor('proxi: {},') });
        await eventually(
          () => assert.match(server.output, /unknown key "proxi"\. Did you mean "proxy"/),
          20,
        );
        project.write({
          'aurelia.config.mjs': settingsFor('').replace('EDITION: 3', 'EDITION: 40'),
        });
        await eventually(() => expectText(page, tagOf('constants'), 'a "b",41,unset'));
      },
    );
  });
}
