import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lockedSpec, readLock } from '../../src/migrate/locks/locks.ts';
import { extendLock } from '../../src/migrate/write/npm-lock.ts';
import { readUsage } from '../../src/migrate/write/old-tools.ts';
import { overridesFor } from '../../src/migrate/write/overrides.ts';
import { appInMemory } from '../support/app-in-memory.js';
import { folderWith, migrate } from '../support/moving.js';
import { snapshot } from '../support/shell.js';

const commit = 'c0ffee'.padEnd(40, '0');
const dependencies = {
  '@shop/grid': '^2.0.0',
  dates: 'npm:moment@^2.0.0',
  fork: 'github:me/fork#main',
  near: 'file:../near',
};
const address = 'https://registry.example/grid.tgz';
const npm1 = {
  lockfileVersion: 1,
  dependencies: {
    '@shop/grid': {
      version: '2.2.0',
      resolved: address,
      integrity: 'sha512-grid',
      requires: { cell: '^1.0.0' },
      dependencies: { cell: { version: '1.1.0' } },
    },
    cell: { version: '3.0.0' },
    dates: { version: 'npm:moment@2.10.6' },
    fork: { version: `github:me/fork#${commit}` },
    near: { version: 'file:../near' },
  },
};
const npm3 = {
  lockfileVersion: 3,
  packages: {
    '': { dependencies },
    '../near': { version: '1.0.0' },
    'node_modules/@shop/grid': {
      version: '2.2.0',
      resolved: address,
      integrity: 'sha512-grid',
      bin: { grid: 'cli.js' },
      dependencies: { cell: '^1.0.0' },
      peerDependencies: { jquery: '^2.0.0' },
    },
    'node_modules/@shop/grid/node_modules/cell': { version: '1.1.0' },
    'node_modules/cell': { version: '3.0.0' },
    'node_modules/dates': { name: 'moment', version: '2.10.6' },
    'node_modules/fork': {
      version: '1.0.0',
      resolved: `git+ssh://git@git.example/me/fork.git#${commit}`,
    },
    'node_modules/near': { resolved: '../near', link: true },
  },
};
const yarn1 = `# yarn lockfile v1

"@shop/grid@^2.0.0", "@shop/grid@^2.1.0":
  version "2.2.0"
  resolved "${address}#${commit}"
  dependencies:
    cell "^1.0.0"

cell@^1.0.0:
  version "1.1.0"

cell@^3.0.0:
  version "3.0.0"

"dates@npm:moment@^2.0.0":
  version "2.10.6"

"fork@github:me/fork#main":
  version "1.0.0"
  resolved "https://git.example/me/fork/tar.gz/${commit}"

"near@file:../near":
  version "1.0.0"
`;
const berry = `__metadata:
  version: 8

"@shop/grid@npm:^2.0.0, @shop/grid@npm:^2.1.0":
  version: 2.2.0
  resolution: "@shop/grid@npm:2.2.0"
  dependencies:
    cell: "npm:^1.0.0"

"cell@npm:^1.0.0":
  version: 1.1.0
  resolution: "cell@npm:1.1.0"

"dates@npm:moment@^2.0.0":
  version: 2.10.6
  resolution: "moment@npm:2.10.6"

"fork@github:me/fork#main":
  version: 1.0.0
  resolution: "fork@https://git.example/me/fork.git#commit=${commit}"

"near@file:../near::locator=shop%40workspace%3A.":
  version: 1.0.0
  resolution: "near@file:../near#../near::hash=1"
`;
const pnpm5 = `lockfileVersion: 5.4
dependencies:
  '@shop/grid': 2.2.0_jquery@2.2.4
  dates: /moment/2.10.6
  fork: git.example/me/fork/${commit}
  near: link:../near
packages:
  /@shop/grid/2.2.0_jquery@2.2.4:
    dependencies: {cell: 1.1.0}
  /cell/1.1.0: {dev: false}
  /moment/2.10.6: {dev: false}
  git.example/me/fork/${commit}:
    resolution: {tarball: 'https://git.example/me/fork/tar.gz/${commit}'}
    name: fork
    version: 1.0.0
`;
const pnpm6 = `lockfileVersion: '6.0'
dependencies:
  '@shop/grid': {specifier: ^2.0.0, version: 2.2.0(jquery@2.2.4)}
  dates: {version: /moment@2.10.6}
  fork: {version: git.example/me/fork/${commit}}
packages:
  /@shop/grid@2.2.0(jquery@2.2.4):
    dependencies: {cell: 1.1.0}
  /cell@1.1.0: {dev: false}
  /moment@2.10.6: {dev: false}
  git.example/me/fork/${commit}:
    resolution: {commit: ${commit}, type: git}
    name: fork
`;
const pnpm9 = `lockfileVersion: '9.0'
importers:
  .:
    dependencies:
      '@shop/grid': {specifier: ^2.0.0, version: 2.2.0(jquery@2.2.4)}
      dates: {version: moment@2.10.6}
      fork: {version: 'https://git.example/tar.gz/${commit}'}
packages:
  '@shop/grid@2.2.0':
    peerDependencies: {jquery: ^2.0.0}
  fork@https://git.example/tar.gz/${commit}:
    resolution: {tarball: 'https://git.example/tar.gz/${commit}'}
snapshots:
  '@shop/grid@2.2.0(jquery@2.2.4)':
    dependencies: {cell: 1.1.0, jquery: 2.2.4}
  cell@1.1.0: {}
  moment@2.10.6: {}
  fork@https://git.example/tar.gz/${commit}: {}
`;

const lockOf = (files, manifest = { dependencies }) => readLock(appInMemory(files), manifest);
const toolsLock = JSON.stringify({
  packages: { '': {}, 'node_modules/cell': { version: '9.0.0' } },
});

for (const [name, files] of Object.entries({
  'npm 6': { 'package-lock.json': npm1 },
  'npm 7': { 'package-lock.json': { ...npm1, ...npm3, lockfileVersion: 2 } },
  'a shrinkwrap': { 'npm-shrinkwrap.json': npm3 },
  'Yarn 1': { 'yarn.lock': yarn1 },
  'Yarn 1 on Windows': { 'yarn.lock': yarn1.replaceAll('\n', '\r\n') },
  'Yarn 4': { 'yarn.lock': berry },
  'pnpm 7': { 'pnpm-lock.yaml': pnpm5 },
  'pnpm 8': { 'pnpm-lock.yaml': pnpm6 },
  'pnpm 9': { 'pnpm-lock.yaml': pnpm9 },
  'pnpm, in two documents': { 'pnpm-lock.yaml': `---\nlockfileVersion: '9.0'\n---\n${pnpm9}` },
})) {
  test(`the lock of ${name} gives versions, aliases, commits and what came along`, () => {
    const lock = lockOf(files);
    assert.deepEqual(
      Object.entries(dependencies).map((entry) => lockedSpec(lock, ...entry)),
      ['2.2.0', 'npm:moment@2.10.6', `github:me/fork#${commit}`, undefined],
    );
    assert.equal(lockedSpec(lock, '@shop/grid', '^3.0.0'), undefined);

    const own = new Map([['@shop/grid', lock.declared('@shop/grid', '^2.0.0')]]);
    const text = extendLock(toolsLock, own, {});
    assert.deepEqual(
      Object.entries(JSON.parse(text).packages).map(([path, { version }]) => `${path} ${version}`),
      [
        ' undefined',
        'node_modules/@shop/grid 2.2.0',
        'node_modules/@shop/grid/node_modules/cell 1.1.0',
        'node_modules/cell 9.0.0',
      ],
    );
    assert.doesNotMatch(text, /resolved|example/);
  });
}

test('of several locks, the named or the best fitting one is used, and the other reported', () => {
  const files = { 'package-lock.json': { lockfileVersion: 1 }, 'yarn.lock': yarn1 };
  const app = appInMemory(files);
  assert.equal(readLock(app, { dependencies }).path, 'yarn.lock');
  assert.match(app.left.join(), /^package-lock\.json:1: this lock was passed over for yarn\.lock/);
  assert.equal(
    lockOf(files, { dependencies, packageManager: 'npm@9.0.0' }).path,
    'package-lock.json',
  );
});

test('a damaged lock is refused with its place', () => {
  for (const [path, text, message] of [
    ['package-lock.json', '{\n"a": }', /package-lock\.json:2 cannot be read/],
    [
      'yarn.lock',
      'a@1:\n<<<<<<< HEAD\n',
      /yarn\.lock:2 cannot be read \(it holds a merge conflict/,
    ],
    ['yarn.lock', 'a@1:\n  resolved "x"\n', /a@1 has no version/],
    ['yarn.lock', '__metadata:\n  version: 8\n b: [', /yarn\.lock:3 cannot be read/],
    ['pnpm-lock.yaml', 'a: 1\n---\nb: 1\n  c: 2', /pnpm-lock\.yaml:4 cannot be read/],
    ['pnpm-lock.yaml', 'a: 1', /no lockfileVersion/],
  ])
    assert.throws(() => lockOf({ [path]: text }), message);
});

test('a chain of 10,000 packages is carried over whole', () => {
  const entries = Array.from(
    { length: 10_000 },
    (_, index) => `p${index}@^1:\n  version "1.0.0"\n  dependencies:\n    p${index + 1} "^1"\n`,
  );
  const first = lockOf({ 'yarn.lock': entries.join('\n') }).declared('p0', '^1');
  const { packages } = JSON.parse(extendLock(toolsLock, new Map([['p0', first]]), {}));
  assert.equal(Object.keys(packages).length, 10_002);
});

test('only a peer that clashes gets an override', () => {
  const grid = lockOf({ 'package-lock.json': npm3 }).hoisted('@shop/grid');
  const overrides = (jquery) => overridesFor(appInMemory({}), { jquery }, [grid], {});
  assert.equal(overrides('2.2.4'), undefined);
  assert.deepEqual(overrides('3.1.0'), { '@shop/grid': { jquery: '3.1.0' } });
});

test("the old build's leftovers keep no tool, and are reported; the owner's other scripts keep theirs", () => {
  const old = ['webpack-dev-middleware', 'ts-loader', 'offline-plugin', 'ts-jest', 'webpack-cli'];
  const own = ['@grpc/proto-loader', 'gulp-zip', 'rimraf', 'maps-loader'];
  const manifest = {
    devDependencies: Object.fromEntries([...old, ...own].map((name) => [name, '1'])),
  };
  const app = appInMemory({
    'package.json': manifest,
    'config/webpack.test.js': "require('offline-plugin'); require('ts-loader');",
    'server.js': "require('@grpc/proto-loader');\nrequire('webpack-dev-middleware');",
    'zip.js': "require('gulp-zip');",
    'src/main.js': "import 'maps-loader';",
  });
  const { isOld } = readUsage(
    app,
    manifest,
    {},
    {
      scripts: { all: 'rimraf out && concurrently "webpack-cli -w"' },
      files: ['config/webpack.test.js', 'server.js', 'zip.js'],
    },
  );
  assert.deepEqual([...old, ...own].filter(isOld), old);
  assert.match(
    app.left.join('\n'),
    /webpack\.test\.js:1: .*\nserver\.js:2: .*webpack-dev-middleware.*\n.*the script all calls webpack-cli/,
  );
});

test("a move pins the app's own packages and plugins, and lets Aurelia's go on", async () => {
  const more = { 'aurelia-dialog': '1.0.0', 'aurelia-table': '^0.1.0', stale: '^2.0.0' };
  const versions = { 'aurelia-dialog': '1.0.0', 'aurelia-table': '0.1.3', stale: '1.0.0' };
  const packages = { ...npm3.packages };
  for (const [name, version] of Object.entries(versions))
    packages[`node_modules/${name}`] = { version };
  const cwd = folderWith({
    'package.json': JSON.stringify({ dependencies: { ...dependencies, ...more } }),
    'package-lock.json': JSON.stringify({ packages }),
    'webpack.config.js': 'module.exports = {};',
    'src/main.js': "import 'cell';",
  });
  assert.match(
    await migrate(cwd),
    /package-lock\.json holds 1\.0\.0 of stale, where this asks for \^2/,
  );
  const files = snapshot(cwd);
  const moved = JSON.parse(files['package.json']).dependencies;
  assert.deepEqual(
    ['@shop/grid', 'cell', 'near', ...Object.keys(more)].map((name) => moved[name]),
    ['2.2.0', '3.0.0', 'file:../near', '^1.0.0', '0.1.3', '^2.0.0'],
  );
  const grid = JSON.parse(files['package-lock.json']).packages['node_modules/@shop/grid'];
  assert.deepEqual([grid.integrity, grid.bin], ['sha512-grid', { grid: 'cli.js' }]);
  assert.equal(files['.npmrc'], undefined);
});

test('a package that aurelia.json takes from node_modules/ is declared, and a mere import is not', async () => {
  const cwd = folderWith({
    'package.json': JSON.stringify({ dependencies: { 'aurelia-bootstrapper': '^2.0.0' } }),
    'aurelia_project/aurelia.json': JSON.stringify({
      build: { bundles: [{ name: 'vendor-bundle.js', dependencies: ['moment', 'unused'] }] },
    }),
    'src/main.js': "import 'moment'; import 'stray';",
  });
  assert.match(await migrate(cwd), /aurelia\.json:1: the old build took moment .* The newest/);
  const { moment, unused, stray } = JSON.parse(snapshot(cwd)['package.json']).dependencies;
  assert.deepEqual([moment, unused, stray], ['*', undefined, undefined]);
});
