import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText } from '../support/browser.js';
import { openWindow, startMain } from '../support/electron/shell.js';
import { Project, bundlers } from '../support/project.js';
import { eventually, run } from '../support/shell.js';

async function built(features, edit = () => {}) {
  const project = await Project.create([...features, 'electron'], {
    flags: ['--product-name', "Tom & Jerry's"],
  });
  edit(project);
  await project.script('build');
  const { status, output } = await run(project.path('node_modules/.bin/aurelia-kit'), ['shell'], {
    cwd: project.dir,
  });
  assert.equal(status, 0, output);
  return project;
}

for (const [index, bundler] of bundlers.entries()) {
  test(`${bundler}: a click reaches the main process and comes back`, async () => {
    const project = await built([bundler, index % 2 ? 'babel' : 'typescript'], (fresh) =>
      fresh.write({ 'aurelia.config.mjs': "export default { base: '/shop/' };" }),
    );
    project.write({ 'note.txt': 'Dear <b>reader</b>' });
    const main = await startMain(project);
    main.electron.dialog.showOpenDialog = async () => ({
      canceled: false,
      filePaths: [project.path('note.txt')],
    });
    const page = await openWindow(main);
    await expectText(
      page,
      'desktop-card p',
      'Version 1.2.3, on Electron 45.0.0 and Chromium 150.0.',
    );
    await page.getByText('Open a text file').click();
    await expectText(page, 'desktop-card pre', 'Dear <b>reader</b>');
    assert.equal(await page.title(), "Tom & Jerry's");
    assert.deepEqual(page.problems, []);

    await page.evaluate(() =>
      document.head.append(
        Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
      ),
    );
    assert.equal(
      await page.evaluate(() => window.ran),
      undefined,
      'the policy blocks inline scripts',
    );
  });
}

function silence(seconds) {
  const wave = Buffer.alloc(44 + 8000 * seconds);
  wave.write(
    'RIFF\0\0\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data',
    'latin1',
  );
  wave.writeUInt32LE(wave.length - 8, 4);
  wave.writeUInt32LE(wave.length - 44, 40);
  return wave;
}

/** Runs as one of the page's scripts: what Playwright evaluates is outside the policy. */
const probe = `async () => {
  const next = (target, name) => new Promise((resolve) => target.addEventListener(name, resolve));
  const blob = (text, type) => URL.createObjectURL(new Blob([text], { type }));
  const sound = new Audio('tone.wav');
  await next(sound, 'loadedmetadata');
  sound.currentTime = 50;
  await next(sound, 'seeked');
  const image = Object.assign(new Image(), { src: blob('<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>', 'image/svg+xml') });
  await image.decode();
  await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  const { data } = await next(new Worker(blob('postMessage("worker")', 'text/javascript')), 'message');
  const evaluated = await Promise.resolve().then(() => eval('"ran"')).catch(({ name }) => name);
  return [sound.currentTime, image.width, data, await (await fetch(blob('fetched'))).text(), evaluated];
}`;

test('the shell', async (t) => {
  const project = await built(['typescript', 'jest'], (fresh) => {
    fresh.write({
      'static/digits.txt': '0123456789',
      'static/empty.txt': '',
      'static/tone.wav': silence(60),
      'static/probe.js': `(${probe})().then((found) => (window.found = found));`,
    });
    fresh.replace(
      'electron/calls.ts',
      'export const calls = {',
      'export const calls = { double: (n: number): number => n * 2,',
    );
    fresh.replace(
      'src/app.ts',
      'export class App {',
      "import electron from 'electron';\nexport class App {\ntwice?: Promise<number> = electron?.double(2);",
    );
  });
  const { electron, handlers, windows, events } = await startMain(project);
  const [window] = windows;

  await t.test('isolates its window', () => {
    const { sandbox, contextIsolation, nodeIntegration } = window.options.webPreferences;
    assert.deepEqual([sandbox, contextIsolation, nodeIntegration], [true, true, false]);
    assert.deepEqual(handlers.schemes, [
      {
        scheme: 'app',
        privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true },
      },
    ]);
    handlers.permissionRequest({}, 'media', (granted) => events.push(granted));
    assert.deepEqual([events.pop(), handlers.permissionCheck()], [false, false]);
  });

  await t.test('serves routes, and nothing outside the build', async () => {
    const get = (url, accept = '*/*') =>
      handlers['protocol app'](new Request(url, { headers: { accept } }));
    for (const route of ['items/7', 'users/a.b']) {
      assert.equal(
        await (await get(`app://bundle/${route}`, 'text/html')).text(),
        project.read('dist/index.html'),
      );
    }
    for (const path of [
      '../package.json',
      '..%2fpackage.json',
      '..%5cpackage.json',
      '%2e%2e/package.json',
      '%E0%A4%A',
      'a%00.js',
      'absent.js',
    ]) {
      assert.ok((await get(`app://bundle/${path}`)).status >= 400, path);
    }
    assert.equal((await get('app://other/')).status, 400);
  });

  await t.test('serves ranges', async () => {
    for (const [file, range, ...expected] of [
      ['digits', 'bytes=2-4', 206, 'bytes 2-4/10', '234'],
      ['digits', 'bytes=0-0', 206, 'bytes 0-0/10', '0'],
      ['digits', 'bytes=7-', 206, 'bytes 7-9/10', '789'],
      ['digits', 'bytes=-2', 206, 'bytes 8-9/10', '89'],
      ['digits', 'bytes=8-99', 206, 'bytes 8-9/10', '89'],
      ['digits', 'bytes=10-', 416, 'bytes */10', ''],
      ['digits', 'pages=1', 200, null, '0123456789'],
      ['empty', '', 200, null, ''],
    ]) {
      const request = new Request(`app://bundle/${file}.txt`, { headers: { range } });
      const response = await handlers['protocol app'](request);
      assert.deepEqual(
        [response.status, response.headers.get('content-range'), await response.text()],
        expected,
        range,
      );
    }
  });

  await t.test('lets media seek, and allows WebAssembly and blobs but no eval', async () => {
    const page = await openWindow({ handlers, windows });
    await page.addScriptTag({ url: 'probe.js' });
    const found = await eventually(async () => {
      const value = await page.evaluate(() => window.found);
      assert.ok(value, page.problems.join('\n'));
      return value;
    }, 20);
    assert.deepEqual(found, [50, 7, 'worker', 'fetched', 'EvalError']);
  });

  await t.test('starts whatever its name, and keeps development apart', async () => {
    assert.equal(electron.app.userAgentFallback, "Mozilla/5.0 Tom'sCaf&Co/1.2.3 Chrome/150.0");
    assert.notEqual(window.options.show, false, 'under Wayland, a hidden window may stay so');
    const installed = await startMain(project, { isPackaged: true });
    assert.match(installed.handlers.lockFolder, /user-data$/);
    assert.match(handlers.lockFolder, /user-data-development$/);
  });

  await t.test('answers only the app, and only for declared calls', async () => {
    const call = (url, name) => handlers['ipc call']({ senderFrame: url && { url } }, name, [21]);
    assert.equal(await call('app://bundle/items', 'double'), 42);
    for (const url of [null, 'file:///index.html', 'app://other/', 'https://bundle/'])
      await assert.rejects(call(url, 'double'), /Only the app/);
    await assert.rejects(call('app://bundle/', 'constructor'), /no function/);
  });

  await t.test('sends https links to the browser, and denies the rest', () => {
    events.length = 0;
    for (const url of [
      'app://bundle/items',
      'https://example.com/',
      'http://example.com/',
      'file:///note.txt',
    ]) {
      window.webContents.emit('will-navigate', {
        url,
        preventDefault: () => events.push(`denied ${url}`),
      });
    }
    for (const url of ['https://example.org/', 'file:///note.txt'])
      assert.deepEqual(handlers.windowOpen({ url }), { action: 'deny' });
    assert.deepEqual(events, [
      'denied https://example.com/',
      'external https://example.com/',
      'denied http://example.com/',
      'denied file:///note.txt',
      'external https://example.org/',
    ]);
  });

  await t.test('runs once, and outlives its window on macOS only', async () => {
    events.length = 0;
    electron.app.emit('second-instance');
    window.close();
    assert.deepEqual(events, ['restore', 'focus', 'quit']);
    assert.deepEqual((await startMain(project, { hasLock: false })).events, ['quit']);
    const mac = await startMain(project, { platform: 'darwin' });
    mac.windows[0].close();
    mac.electron.app.emit('activate');
    assert.deepEqual(mac.events, ['load', 'load']);
  });

  await t.test('is type-checked on both sides', async () => {
    project.write({ 'src/leak.ts': 'export const leak = [__dirname, Buffer];' });
    await project.refuses('build', [], /leak\.ts.*__dirname[^]*leak\.ts.*Buffer/);
    project.remove('src/leak.ts');
    project.replace('src/app.ts', 'double(2)', "double('2')");
    project.replace('electron/main.ts', 'sandbox: true', 'sandbocks: true');
    await project.refuses('build', [], /electron\/main\.ts.*sandbocks[^]*src\/app\.ts.*TS2345/);
  });
});
