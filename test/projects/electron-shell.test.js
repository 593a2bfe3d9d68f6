import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText } from '../support/browser.js';
import { openWindow, startMain } from '../support/electron/shell.js';
import { Project, bundlers } from '../support/project.js';
import { run } from '../support/shell.js';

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
    const project = await built([bundler, index % 2 ? 'babel' : 'typescript']);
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

test('the shell', async (t) => {
  const project = await built(['typescript'], (fresh) => {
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
      { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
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
    project.replace('src/app.ts', 'double(2)', "double('2')");
    project.replace('electron/main.ts', 'sandbox: true', 'sandbocks: true');
    await project.refuses('build', [], /electron\/main\.ts.*sandbocks[^]*src\/app\.ts.*TS2345/);
  });
});
