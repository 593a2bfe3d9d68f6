import assert from 'node:assert/strict';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { request as secureRequest } from 'node:https';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { expectText, openApp } from '../support/browser.js';
import { makeCertificate } from '../support/certificate.js';
import { editJson } from '../support/ordinary/app.js';
import { Project, bundlers, freePort } from '../support/project.js';
import { expectFeatures } from '../support/prove.js';
import { eventually } from '../support/shell.js';

const certificate = await makeCertificate();

/** An API that notes each request and socket that reaches it. */
async function startApi(t) {
  const reached = [];
  const server = createServer(({ url }, response) => (reached.push(url), response.end('api')));
  server.on('upgrade', ({ url }, socket) => {
    reached.push(url);
    socket.on('error', () => socket.destroy());
    socket.end('HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: websocket\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { reached, url: `http://127.0.0.1:${server.address().port}` };
}

/** The status and the body. Whatever the headers say, the request goes to the test's own server. */
function ask(url, headers) {
  return new Promise((resolve, reject) =>
    (url.startsWith('https') ? secureRequest : request)(url, {
      headers: { accept: 'text/html', ...headers },
      agent: false,
      ca: certificate.cert,
      servername: 'localhost',
    })
      .on('response', async (response) => resolve(`${response.statusCode} ${await text(response)}`))
      .on('upgrade', (_, socket) => (socket.destroy(), resolve('101')))
      .on('error', reject)
      .end(),
  );
}

const socket = {
  connection: 'upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': 'AAAAAAAAAAAAAAAAAAAAAA==',
};

async function expectGuarded(url, api, ownSocket) {
  const asks = [[''], ['favicon.svg'], ['api/cart'], ['api/live', socket]];
  api.reached.length = 0;
  for (const [path, headers] of [...asks, ...(ownSocket ? [ownSocket] : [])])
    for (const stranger of [{ host: 'other.test' }, { origin: 'https://other.test' }])
      assert.match(
        await ask(url + path, { ...headers, ...stranger }),
        /^403 .*"other\.test" to allowedHosts in aurelia\.config\.mjs/,
        `${path} with ${JSON.stringify(stranger)}`,
      );
  assert.deepEqual(api.reached, []);
  for (const [path, headers] of asks)
    for (const friend of [{}, { host: 'shop.test', origin: 'http://shop.test' }])
      assert.match(await ask(url + path, { ...headers, ...friend }), /^(200|101)/, path);
  assert.deepEqual(api.reached, ['/api/cart', '/api/cart', '/api/live', '/api/live']);
}

const ownSockets = {
  vite: ['', { ...socket, 'sec-websocket-protocol': 'vite-hmr' }],
  webpack: ['__webpack', socket],
  'cli-bundler': ['__changes?'],
};

/** Headers, in each bundler's own configuration. webpack's has a middleware and a name too. */
const ownServerOptions = {
  vite: ['vite.config.mjs', 'server: {', "server: { headers: { 'x-own': 'yes' },"],
  webpack: [
    'webpack.config.mjs',
    'performance:',
    `devServer: {
      headers: { 'x-own': 'yes' },
      allowedHosts: ['own.test'],
      setupMiddlewares: (all) => [{ path: '/mock', middleware: (_, response) => response.end('mine') }, ...all],
    }, performance:`,
  ],
};

const usesKey = "export const key = new URL('../../dev-key.txt', import.meta.url);";

const mistakesInOwnConfig = {
  vite: ['vite.config.mjs', 'server:', "css: { postcss: 'other' }, server:"],
  webpack: ['webpack.config.mjs', 'output: {', 'output: { clean: true,'],
  'cli-bundler': ['aurelia_project/aurelia.json', '"port"', '"output": "scripts", "port"'],
};

/** Waits for a message, and checks that it is all that the mistake has printed. */
async function expectOnce(server, message, cause) {
  const from = server.output.length;
  await cause();
  await eventually(() => assert.match(server.output.slice(from), message), 20);
  await fetch(server.url, { headers: { accept: 'text/html' } });
  await new Promise((done) => setTimeout(done, 700));
  expectPlain(server.output.slice(from), message);
}

function expectPlain(output, message) {
  // The quoted line of the source is a part of the one message.
  const said = output.replace(/^ +\d+ \| .*/gm, '');
  assert.equal(said.match(new RegExp(message, 'g'))?.length, 1, output);
  assert.doesNotMatch(
    output,
    /^\s+at .*\d\)?$|\[Getter|\[Object|^\s*(code|plugin|errors): |loader\.js/m,
  );
}

for (const bundler of bundlers) {
  test(`${bundler}: in a folder whose path looks like something else`, async (t) => {
    const runner = bundler === 'vite' ? 'vitest' : 'jest';
    const project = await Project.create([bundler, 'typescript', 'scaffold-navigation', runner], {
      name: 'shop.vite',
      under: '@types/__tests__/.vite/a.spec.js/test-results/node_modules/aurelia-kit/dist',
    });
    const api = await startApi(t);
    const configure = (more = '') =>
      project.write({
        'aurelia.config.mjs': `export default { allowedHosts: ['shop.test'], include: ['pages/**'], proxy: { '/api': '${api.url}' }, ${more} };`,
      });
    // Vite withholds a file that ends in .key anyway.
    const https = "https: { key: 'dev-key.txt', cert: 'dev.crt' }";
    configure(https);
    if (ownServerOptions[bundler]) project.replace(...ownServerOptions[bundler]);

    await t.test('the app builds, and passes its tests, with no key', async () => {
      await project.script('build');
      await expectFeatures(await project.openBuild(), project);
      await project.script('test');
    });

    await t.test('the server needs the key', async () =>
      expectPlain(
        await project.refuses('start', [], /https\.key/),
        /"dev-key\.txt", which does not exist/,
      ),
    );
    project.write({ 'dev-key.txt': certificate.key, 'dev.crt': certificate.cert });

    if (bundler === 'vite')
      await t.test('vite preview has HTTPS, the proxy and the guard', async () => {
        editJson(project, 'package.json', ({ scripts }) => (scripts.preview = 'vite preview'));
        const port = String(await freePort());
        const preview = project.launch(t, 'preview', ['--port', port]);
        await eventually(() => assert.match(preview.output, /https:\/\/localhost/));
        await expectGuarded(`https://localhost:${port}/`, api);
        expectPlain(await project.refuses('preview', ['--port', port], /in use/), /in use/);
        await preview.stop();
      });

    await t.test('a build prints a mistake once', async () => {
      const [ownFile, ...mistake] = mistakesInOwnConfig[bundler];
      for (const [file, contents, message] of [
        ['src/pages/home.ts', 'export class Home {{{', /home\.ts[:(]1\b/],
        ['src/pages/home.ts', "import { a } from './gone';\nexport const b = a;", /['"]\.\/gone/],
        ['src/theme.css', '\n.box { color:', /theme\.css:2/],
        ['tsconfig.json', '{ "a": ,', /tsconfig\.json:1:8 {2}This is not valid JSON.*Repair it/],
        [ownFile, project.read(ownFile).replace(...mistake), /cannot take effect/],
        [
          'src/pages/home.ts',
          project.read('src/pages/home.ts') + usesKey,
          /private key "dev-key\.txt"/,
        ],
        ...(bundler === 'vite'
          ? []
          : [['aurelia_project/aurelia.json', '{ "a": ,', /aurelia\.json:1:8 {2}This is not/]]),
      ]) {
        const original = project.read(file);
        project.write({ [file]: contents });
        const { status, output } = await project.attempt('build');
        project.write({ [file]: original });
        assert.notEqual(status, 0, output);
        expectPlain(output, message);
      }
    });

    configure();
    const server = await project.serve(t, ['--host', '0.0.0.0']);
    const { port } = new URL(server.url);
    const expectPrinted = (url) =>
      eventually(() => assert.ok(server.output.includes(url), server.output), 30);
    await t.test('the app is served', async () =>
      expectFeatures(await openApp(server.url), project),
    );
    await t.test('to loopback names and allowedHosts alone', () =>
      expectGuarded(server.url, api, ownSockets[bundler]),
    );

    await t.test('--host takes effect, and the addresses printed are for a browser', async () => {
      await expectPrinted(server.url);
      assert.doesNotMatch(server.output, /\/\/(0\.0\.0\.0|\[::\])/);
      // Only Linux has this address from the start.
      if (process.platform === 'linux')
        assert.match(await ask(`http://127.0.0.2:${port}/`), /^200/);
      // Nothing is sent to it: listening fails.
      const message = /cannot listen on "192\.0\.2\.1"/;
      const args = ['--port', String(await freePort()), '--host=192.0.2.1'];
      expectPlain(await project.refuses('start', args, message), message);
    });

    if (ownServerOptions[bundler])
      await t.test("the bundler's own server options take effect", async () => {
        for (const path of ['', 'favicon.svg'])
          assert.equal((await fetch(server.url + path)).headers.get('x-own'), 'yes', path);
        if (bundler !== 'webpack') return;
        assert.equal(await ask(`${server.url}mock`, { host: 'own.test' }), '200 mine');
        assert.match(await ask(`${server.url}mock`, { host: 'other.test' }), /^403/);
      });

    await t.test('a busy port is one line', async () => {
      const message = /Port \d+ is in use\. .* --port/;
      const args = ['--host', '0.0.0.0', '--port', port];
      expectPlain(await project.refuses('start', args, message), /in use/);
    });

    const tsconfig = project.read('tsconfig.json');
    await t.test('the server prints a mistake once, and recovers', async (t) => {
      const page = await openApp(server.url);
      t.after(() => page.close());
      const home = project.read('src/pages/home.ts');
      await expectOnce(server, /src\/pages\/home\.ts:1:20 {2}Unexpected/, () =>
        project.write({ 'src/pages/home.ts': 'export class Home {{{' }),
      );
      project.write({
        'src/words.ts': "export const word = 'Welcome';",
        'src/pages/home.ts': `import { word } from '../words';\n${home.replace('Hello', '${word}')}`,
      });
      await expectText(page, 'h1', 'Welcome, World!');

      for (const [file, message] of [
        ['src/words.ts', /home\.ts:1 needs "\.\.\/words", which cannot be found/],
        ['src/theme.css', /app\.html:2 needs "\.\/theme\.css", which cannot be found/],
      ]) {
        const contents = project.read(file);
        await expectOnce(server, message, () =>
          renameSync(project.path(file), project.path(file.replace('.', '-old.'))),
        );
        project.write({ [file]: contents });
        await eventually(async () => {
          await page.reload();
          await expectText(page, 'h1', 'Welcome, World!');
        });
      }
      await expectOnce(server, /tsconfig\.json:1:2 {2}This is not valid JSON/, () =>
        project.write({ 'tsconfig.json': '{' }),
      );
    });

    await t.test('with https, all of it is served over TLS, but for the key', async () => {
      configure(https);
      project.write({ 'tsconfig.json': tsconfig });
      const url = `https://localhost:${port}/`;
      await expectPrinted(url);
      assert.doesNotMatch(server.output, /\/\/other\.test/);
      await eventually(() => expectGuarded(url, api, ownSockets[bundler]), 20);

      const secret = certificate.key.split(/\s*\n/)[1];
      for (const path of ['dev-key.txt', 'dev-key.txt?raw', `@fs${project.path('dev-key.txt')}`])
        assert.ok(!(await ask(url + path, { accept: '*/*' })).includes(secret), path);

      const page = await eventually(() => openApp(url, { ignoreHTTPSErrors: true }), 20);
      await eventually(
        async () =>
          assert.equal(
            await page.evaluate(async () =>
              (await fetch('/api/cart', { method: 'POST', body: 'a' })).text(),
            ),
            'api',
          ),
        10,
      );
      project.replace('src/words.ts', 'Welcome', 'Secure');
      await expectText(page, 'h1', 'Secure, World!');
      project.write({ 'src/wrong.ts': "export const count: number = 'one';" });
      await page
        .getByText(/is not assignable/)
        .first()
        .waitFor({ state: 'attached' });
    });

    await t.test('before the install, a script says to install', async () => {
      project.remove('node_modules');
      for (const name of ['start', 'test', ...(bundler === 'vite' ? [] : ['build'])]) {
        const { status, output } = await project.attempt(name);
        assert.notEqual(status, 0);
        expectPlain(output, /not installed.*"npm install"/);
      }
    });
  });
}
