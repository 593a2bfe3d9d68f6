// Real electron-builder writes each release, the workflow's patterns pick its files, and real electron-updater reads them.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { Server, createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parse } from 'yaml';
import { toolchain } from '../../scripts/lib/toolchain.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { startInstalled } from '../support/electron/shell.js';
import { appImageTools, runtime } from '../support/electron/stubs.js';
import { Project } from '../support/project.js';
import { eventually, run, temporaryFolder } from '../support/shell.js';

const picomatch = createRequire(join(toolchain, 'package.json'))('picomatch');
const project = await Project.create(['vite', 'typescript', 'auto-update', 'github-actions']);

let served = {};
const feed = createServer(({ url }, response) => {
  const body = served[url.split('?')[0]];
  response.writeHead(body ? 200 : 404).end(body);
}).listen(0, '127.0.0.1');
await once(feed, 'listening');
after(() => feed.close().closeAllConnections());
const host = `127.0.0.1:${feed.address().port}`;

const { steps } = parse(project.read('.github/workflows/release.yml')).jobs.installers;
const patterns = steps.at(-1).with.path.trim().split('\n');
const isUploaded = picomatch(
  patterns.filter((pattern) => !pattern.startsWith('!')),
  { ignore: patterns.filter((pattern) => pattern.startsWith('!')).map((each) => each.slice(1)) },
);

/** The files that the workflow would upload, and the feed's settings inside the app. */
async function release(version, publish) {
  const args = Object.entries(publish).map(([key, value]) => `-c.publish.${key}=${value}`);
  args.push('--linux', '--x64', `-c.electronDist=${runtime('linux')}`);
  await project.script(
    'dist',
    [...args, `-c.extraMetadata.version=${version}`],
    appImageTools().env,
  );
  const files = Object.fromEntries(
    readdirSync(project.path('release'))
      .filter((name) => isUploaded(`release/${name}`))
      .map((name) => [name, readFileSync(project.path(`release/${name}`))]),
  );
  const settings = project.read('release/linux-unpacked/resources/app-update.yml');
  project.remove('release');
  return { version, files, settings };
}

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, body]) => [`${folder}/${name}`, body]));

async function startApp(settings, options) {
  const resources = temporaryFolder();
  writeFiles(resources, [['app-update.yml', settings]]);
  const app = await startInstalled(project, resources, options);
  const sender = { senderFrame: { url: 'app://bundle/' } };
  void app.handlers['ipc call'](sender, 'whenUpdateIsReady', []).then(
    (ready) => (app.offer = ready),
  );
  return app;
}

async function expectOffer(settings, version, expected) {
  const app = await startApp(settings, { version });
  await eventually(() => assert.equal(app.offer, expected, app.log()), 20);
}

async function expectNoOffer(settings, version, latest) {
  const app = await startApp(settings, { version });
  await eventually(
    () => assert.ok(app.log().includes(`is not available (latest version: ${latest},`), app.log()),
    20,
  );
  assert.doesNotMatch(app.log(), /Found version/);
}

test('a generic feed', async (t) => {
  const publish = { provider: 'generic', url: `http://${host}/` };
  const stable = await release('1.5.0', publish);
  const beta = await release('2.0.0-beta.1', publish);
  served = below('', { ...stable.files, ...beta.files });

  await t.test("a beta brings its channel's file, and leaves the stable one", () => {
    assert.deepEqual(Object.keys(beta.files), [
      'beta-linux.yml',
      'my-app-2.0.0-beta.1-linux-x86_64.AppImage',
    ]);
  });
  await t.test('a stable version moves to the next stable one', () =>
    expectOffer(stable.settings, '1.0.0', '1.5.0'),
  );
  await t.test('a beta moves to the next beta', () =>
    expectOffer(beta.settings, '2.0.0-beta.0', '2.0.0-beta.1'),
  );
  await t.test('a beta does not fall back to an older stable version', () =>
    expectNoOffer(beta.settings, '2.0.0-beta.1', '1.5.0'),
  );
  await t.test('a prerelease with no file for its channel moves on to the stable version', () =>
    expectOffer(beta.settings.replace('channel: beta', 'channel: rc'), '1.5.0-rc.1', '1.5.0'),
  );
  await t.test('a stable version refuses a beta in the stable file', () => {
    served['/latest-linux.yml'] = beta.files['beta-linux.yml'];
    return expectNoOffer(stable.settings, '1.5.0', '2.0.0-beta.1');
  });

  await t.test('macOS offers a restart only once the system accepts the download', async (t) => {
    const index = String(stable.files['latest-linux.yml']).replaceAll('.AppImage', '.zip');
    served = {
      '/latest-mac.yml': index,
      '/my-app-1.5.0-linux-x86_64.zip': stable.files['my-app-1.5.0-linux-x86_64.AppImage'],
    };
    const { HOME } = process.env;
    t.after(() => (process.env.HOME = HOME));
    // The updater hands the download to the system through a server, which only quitting would close.
    const listen = t.mock.method(Server.prototype, 'listen');
    t.after(() => listen.mock.calls.forEach((call) => call.this.close()));
    for (const [answer, expected] of [
      [['error', new Error('Could not get code signature for running application')], undefined],
      [['update-downloaded'], '1.5.0'],
    ]) {
      // The updater's cache is below the home folder.
      process.env.HOME = temporaryFolder();
      const app = await startApp(stable.settings, { version: '1.0.0', platform: 'darwin' });
      await eventually(() => assert.ok(app.events.includes('mac check'), app.log()), 20);
      app.electron.autoUpdater.emit(...answer);
      await nextTurn();
      assert.equal(app.offer, expected);
    }
  });
});

test("GitHub's releases", async (t) => {
  const publish = { provider: 'github', owner: 'shop', repo: 'app', protocol: 'http', host };
  const stable = await release('1.5.0', publish);
  const beta = await release('2.0.0-beta.1', publish);
  const { settings } = stable;
  const path = '/shop/app/releases';
  const entries = [beta, stable].map(
    ({ version }) =>
      `<entry><title>${version}</title><link href="${path}/tag/v${version}"/><content/></entry>`,
  );
  const publishWithLatest = ({ version }) =>
    (served = {
      [`${path}.atom`]: `<feed>${entries.join('')}</feed>`,
      [`/api/v3/repos${path}/latest`]: JSON.stringify({ tag_name: `v${version}` }),
      ...below(`${path}/download/v${stable.version}`, stable.files),
      ...below(`${path}/download/v${beta.version}`, beta.files),
    });

  publishWithLatest(stable);
  await t.test('a stable version moves to the next stable one', () =>
    expectOffer(settings, '1.0.0', '1.5.0'),
  );
  await t.test('a beta moves to the next beta', () =>
    expectOffer(beta.settings, '2.0.0-beta.0', '2.0.0-beta.1'),
  );
  await t.test('a release candidate moves on to the stable version', () =>
    expectOffer(settings, '1.5.0-rc.1', '1.5.0'),
  );
  await t.test('a stable version refuses a beta that was published as the latest release', () => {
    publishWithLatest(beta);
    return expectNoOffer(settings, '1.5.0', '2.0.0-beta.1');
  });
});

test("the shell is checked against the types of Electron's own Node, and no other", async () => {
  const tsc = project.path('node_modules/.bin/tsc');
  const { status, output } = await run(tsc, ['-p', 'electron', '--listFiles'], {
    cwd: project.dir,
  });
  assert.equal(status, 0, output);
  const fromElectron = createRequire(join(toolchain, 'node_modules/electron/package.json'));
  assert.deepEqual(output.match(/^.*@types\/node\/index\.d\.ts$/gm), [
    fromElectron.resolve('@types/node/package.json').replace('package.json', 'index.d.ts'),
  ]);
});
