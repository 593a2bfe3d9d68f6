import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { newPage } from '../browser.js';
import { temporaryFolder } from '../shell.js';
import createElectron from './double.cjs';

/** Runs the built main script against the double. */
export async function startMain(
  project,
  { platform = 'linux', host, log = console, ...options } = {},
) {
  const events = [];
  const double = createElectron(project.dir, (event) => events.push(event), options);
  const file = project.path(JSON.parse(project.read('package.json')).main);
  const load = (id) => (id === 'electron' ? double.electron : createRequire(file)(id));
  const versions = { electron: '45.0.0', chrome: '150.0' };
  new Function('require', 'process', 'console', readFileSync(file, 'utf8'))(
    load,
    { __proto__: process, ...host, platform, versions },
    log,
  );
  await nextTurn();
  return { ...double, events };
}

/** Runs it as an installed AppImage, with a cache of its own. `log` gives what it has printed. */
export async function startInstalled(project, resourcesPath, options) {
  const home = temporaryFolder();
  const appImage = join(home, 'my-app.AppImage');
  writeFileSync(appImage, 'the installed version');
  const env = { ...process.env, APPIMAGE: appImage, XDG_CACHE_HOME: home };
  const host = { env, resourcesPath };
  const lines = [];
  const print = (...words) => lines.push(words.join(' '));
  const log = { info: print, warn: print, error: print, debug: print, log: print };
  const main = await startMain(project, { isPackaged: true, host, log, ...options });
  return { ...main, appImage, log: () => lines.join('\n') };
}

/** Shows the window's page in Chromium, which has no app: scheme, so https: stands in for it. */
export async function openWindow({ handlers, windows: [window] }) {
  const page = await newPage({}, /^https:\/\/bundle\//);
  const toAppUrl = (url) => url.replace('https:', 'app:');
  await page.route('https://bundle/**', async (route) => {
    const request = new Request(toAppUrl(route.request().url()), {
      headers: route.request().headers(),
    });
    const response = await handlers['protocol app'](request);
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body,
    });
  });
  await page.exposeBinding('toMain', ({ frame }, channel, ...args) =>
    handlers[`ipc ${channel}`]({ senderFrame: { url: toAppUrl(frame.url()) } }, ...args),
  );
  await page.addInitScript(`((require) => { ${readFileSync(window.options.webPreferences.preload, 'utf8')} })((id) => {
    if (id !== 'electron') throw new Error('A sandboxed preload cannot load ' + id);
    return {
      contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
      ipcRenderer: { invoke: (...args) => toMain(...args) },
    };
  })`);
  await page.goto(window.url.replace('app:', 'https:'));
  return page;
}
