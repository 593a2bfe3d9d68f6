import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/repository.ts';
import { toolchain } from '../../scripts/lib/toolchain.ts';
import { appImageTools, appleTools, fuseMark, runtime } from '../support/electron/stubs.js';
import { Project } from '../support/project.js';
import { run, temporaryFolder } from '../support/shell.js';

const require = createRequire(join(toolchain, 'package.json'));
const asar = require('@electron/asar');
const project = await Project.create(['electron'], {
  flags: ['--app-id', 'org.example.shop', '--product-name', "Tom's Café & Co"],
});
const appleId = {
  APPLE_ID: 'id@example.com',
  APPLE_APP_SPECIFIC_PASSWORD: 'secret-word',
  APPLE_TEAM_ID: 'TEAM123',
};

function withAppleTools(env) {
  const log = join(temporaryFolder(), 'calls');
  return {
    env: { ...env, PATH: appleTools() + delimiter + process.env.PATH, APPLE_CALLS: log },
    calls: () => readFileSync(log, { encoding: 'utf8', flag: 'a+' }),
  };
}

function expectPackaged(archive, binary) {
  const entries = asar
    .listPackage(project.path(archive))
    .filter((path) => !path.startsWith('/dist/'));
  assert.deepEqual(entries.sort(), [
    '/dist',
    '/dist-electron',
    '/dist-electron/main.cjs',
    '/dist-electron/preload.cjs',
    '/package.json',
  ]);
  assert.doesNotMatch(project.read(archive), /secret-word|require\(.electron-reload/);
  assert.equal(project.read(binary), `${fuseMark}010011001`);
}

test('Linux: the archive holds only built files, and the fuses are set', async () => {
  await project.script('dist', ['--linux', '--dir', `-c.electronDist=${runtime('linux')}`]);
  expectPackaged('release/linux-unpacked/resources/app.asar', 'release/linux-unpacked/my-app');
});

test("Linux: the AppImage's folder has a desktop entry, and keeps the sandbox", async () => {
  const { env, staged } = appImageTools();
  const args = ['--linux', '--x64', `-c.electronDist=${runtime('linux')}`];
  await project.script('dist', args, env);
  const entry = readFileSync(join(staged, 'my-app.desktop'), 'utf8');
  assert.match(entry, /^Name=Tom's Café & Co$/m);
  assert.match(entry, /^StartupWMClass=my-app$/m);
  assert.match(entry, /^Exec=AppRun %U$/m);
});

test('macOS: the hook notarizes once, with credentials from .env', async (t) => {
  t.after(() => project.remove('.env'));
  project.write({
    '.env': `\uFEFF${Object.entries(appleId)
      .map((entry) => entry.join('='))
      .join('\r\n')}`,
  });
  const { env, calls } = withAppleTools();
  const output = await project.script(
    'dist',
    ['--mac', '--x64', '--dir', `-c.electronDist=${runtime('mac')}`],
    env,
  );
  const contents = "release/mac/Tom's Café & Co.app/Contents".normalize('NFD');
  expectPackaged(
    `${contents}/Resources/app.asar`,
    `${contents}/Frameworks/Electron Framework.framework/Electron Framework`,
  );
  assert.match(project.read(`${contents}/Info.plist`), /org\.example\.shop/);
  // Electron stops at once unless a helper has exactly this name.
  const { CFBundleName } = require('plist').parse(project.read(`${contents}/Info.plist`));
  assert.ok(
    readdirSync(project.path(`${contents}/Frameworks`)).includes(`${CFBundleName} Helper.app`),
  );
  assert.deepEqual(
    readFileSync(project.path(`${contents}/Resources/icon.icns`)),
    readFileSync(join(root, 'electron/electron/resources/icon.icns')),
  );
  assert.equal(calls().match(/notarytool submit/g).length, 1);
  assert.match(
    calls(),
    /codesign --sign - --force[^]*ditto[^]*--password secret-word[^]*stapler staple -v Tom's Caf/,
  );
  assert.doesNotMatch(output, /secret-word/);
});

test('".app" in the names of the project, its product and a folder above', async (t) => {
  const dotted = await Project.create(['vite', 'electron'], {
    name: 'contoso.app',
    under: 'jo.appleby',
    flags: ['--product-name', 'Contoso.app Desk'],
  });
  const fuses = `${fuseMark}010011001`;
  const linux = ['--linux', '--x64', `-c.electronDist=${runtime('linux')}`];

  await t.test('Linux packs, with its fuses set', async () => {
    const { env, staged } = appImageTools();
    await dotted.script('dist', linux, env);
    assert.equal(readFileSync(join(staged, 'contoso.app'), 'utf8'), fuses);
  });

  await t.test('macOS signs the bundle, and not a folder above it', async () => {
    const { env, calls } = withAppleTools();
    await dotted.script(
      'dist',
      ['--mac', '--x64', '--dir', `-c.electronDist=${runtime('mac')}`],
      env,
    );
    const framework = 'Contents/Frameworks/Electron Framework.framework/Electron Framework';
    assert.equal(dotted.read(`release/mac/Contoso.app Desk.app/${framework}`), fuses);
    assert.match(calls(), /^codesign --sign - .* release\/mac\/[^/]+\.app$/m);
  });

  await t.test('an output folder with ".app" in it is refused', () =>
    dotted.refuses(
      'dist',
      [...linux, '--dir', '-c.directories.output=out.app'],
      /Choose a directories\.output/,
    ),
  );
});

const hookCases = [
  ['no credentials', { APPLE_ID: '' }, 0, /Skipping notarization/, /^$/],
  ['Windows', { ...appleId, PLATFORM: 'win32' }, 0, /^$/, /^$/],
  [
    'an API key',
    { APPLE_API_KEY: 'key.p8', APPLE_API_KEY_ID: 'K', APPLE_API_ISSUER: 'I', APPLE_ID: '' },
    0,
    /^Notarizing[^\n]*\n$/,
    /--key key\.p8 --key-id K --issuer I/,
  ],
  [
    'an API key with no issuer',
    { APPLE_API_KEY: 'key.p8', APPLE_API_KEY_ID: 'K', APPLE_API_ISSUER: '' },
    0,
    /^Notarizing/,
    /--key key\.p8 --key-id K --wait/,
  ],
  [
    'a keychain profile',
    { APPLE_KEYCHAIN_PROFILE: 'mine' },
    0,
    /Notarizing/,
    /--keychain-profile mine/,
  ],
  [
    'half the credentials',
    { APPLE_ID: 'a' },
    1,
    /Set APPLE_APP_SPECIFIC_PASSWORD and APPLE_TEAM_ID/,
    /^$/,
  ],
  ['two kinds', { ...appleId, APPLE_KEYCHAIN_PROFILE: 'mine' }, 1, /more than one kind/, /^$/],
  [
    'a rejection',
    { ...appleId, REJECT: '1' },
    1,
    /Notarization failed[^]*--password,\*\*\*/,
    /submit/,
  ],
];
for (const [name, variables, status, message, expectedCalls] of hookCases) {
  test(`the hook, called twice, with ${name}`, async () => {
    const { env, calls } = withAppleTools(variables);
    const script = `
      const { default: hook } = await import('./electron/notarize.mjs');
      const context = { electronPlatformName: process.env.PLATFORM ?? 'darwin', appOutDir: process.cwd(), packager: { appInfo: { productFilename: 'Shop' } } };
      await hook(context);
      await hook(context);`;
    const result = await run(process.execPath, ['--input-type=module', '-e', script], {
      cwd: project.dir,
      env,
    });
    assert.equal(result.status, status, result.output);
    assert.match(result.output, message);
    assert.doesNotMatch(result.output, /secret-word/);
    assert.match(calls(), expectedCalls);
  });
}
