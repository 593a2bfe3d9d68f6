import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readJson } from '../../scripts/lib/repository.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { makes, snapshot, succeedMakes, temporaryFolder } from '../support/shell.js';

async function scaffold(args, files = {}, options = {}) {
  const cwd = temporaryFolder();
  writeFiles(cwd, Object.entries(files));
  return { cwd, ...(await makes(cwd, args, options)) };
}

async function filesOf(...args) {
  const { cwd, status, output } = await scaffold(['shop', ...args]);
  assert.equal(status, 0, output);
  return snapshot(args.includes('--here') ? cwd : join(cwd, 'shop'));
}

test('spellings of one selection, and --here, give the same bytes', async () => {
  const expected = await filesOf('-s', 'webpack,typescript');
  assert.deepEqual(await filesOf('-s', 'Webpack, TypeScript'), expected);
  assert.deepEqual(await filesOf('-s', 'typescript,webpack,'), expected);
  assert.deepEqual(await filesOf('--here', '-s', 'typescript'), expected);
});

const refusals = [
  [['shop', '-s', 'typscript'], /Did you mean "typescript"/],
  [['shop', '-s', 'webpack,cli-bundler'], /"webpack" and "cli-bundler" answer the same question/],
  [['shop', '-s', 'webpack,alameda'], /"alameda" needs "cli-bundler"/],
  [['shop', '-s', 'webpack,karma'], /"karma" needs "cli-bundler"/],
  [['shop', '-s', 'plugin,electron'], /"electron" needs "app"/],
  [['shop', '-s', 'docs'], /Unknown feature "docs"/],
  [['shop', '-s', 'dotnet-core'], /not offered/],
  [['shop', '-s', 'cypress'], /not offered. Use "playwright"/],
  [['shop', '-s', 'web', '--instal', 'npm'], /Did you mean "--install"/],
  [['shop', '-s', 'web', '--install', 'bun'], /npm, pnpm, yarn/],
  [['shop', '-s', 'web', '--install'], /needs a value/],
  [['shop', '-s', 'web', '--git', 'please'], /takes no value/],
  [['shop', '--preset', 'typescrip'], /Did you mean "typescript"/],
  [['../shop', '-s', 'web'], /Use letters or digits/],
  [['..', '--here', '-s', 'web'], /Use letters or digits/],
  [['shop', '-s', 'electron', '--product-name', 'Tom & "Jerry" <$(x)>'], /becomes a file name/],
  [['shop', '-s', 'electron', '--product-name'], /needs one value/],
  [['shop', '-s', 'electron', '--app-id', 'shop'], /com\.example\.shop/],
  [['shop', '-s', 'web', '--app-id', 'com.example.shop'], /is for "electron"/],
  [['shop'], /no terminal.* -s/],
  [[], /no terminal.* -s/],
];
for (const [args, message] of refusals) {
  test(`refused, with nothing written: ${args.join(' ')}`, async () => {
    const { cwd, status, output } = await scaffold(args);
    assert.equal(status, 1);
    assert.match(output, message);
    assert.doesNotMatch(output, /^\s+at /m);
    assert.deepEqual(readdirSync(cwd), []);
  });
}

for (const [name, expected] of [
  ['Shop.Web', 'shop.web'],
  ['2048', '2048'],
  ['_draft', 'draft'],
]) {
  test(`the name ${name} gives that folder and the package ${expected}`, async () => {
    const { cwd } = await scaffold([name, '-s', 'web']);
    assert.equal(readJson(join(cwd, name, 'package.json')).name, expected);
  });
}

test('a product name that looks like a number stays as typed', async () => {
  const files = await filesOf('-s', 'electron', '--product-name', '007');
  assert.equal(JSON.parse(files['package.json']).productName, '007');
});

test('--dry-run lists the files and the commands, and changes nothing', async () => {
  const { cwd, status, output } = await scaffold([
    'shop',
    '--preset',
    'typescript',
    '--dry-run',
    '--git',
    '--install',
    'npm',
  ]);
  assert.equal(status, 0);
  assert.match(output, /create +src\/main\.ts[^]*git init[^]*npm install/);
  assert.doesNotMatch(output, /has been created/);
  assert.deepEqual(readdirSync(cwd), []);
});

test('the printed command repeats the project', async () => {
  const first = await scaffold(['shop', '--preset', 'typescript', '-s', 'alameda']);
  const [, repeat] = /npx makes \S+ (.*)/.exec(first.output);
  const second = await scaffold(repeat.split(' '));
  assert.deepEqual(snapshot(second.cwd), snapshot(first.cwd));
  assert.match(first.output, /cd shop\s+npm install\s+npm start/);
});

test("--here keeps every byte of the owner's, and says so", async () => {
  const manifest =
    '\uFEFF{\r\n\t"name": "mine",\r\n\t"files": ["a", "b"],\r\n\t"scripts": {\r\n\t\t"start": "mine"\r\n\t},\r\n\t"dependencies": {\r\n\t\t"webpack": "4"\r\n\t}\r\n}';
  const own = {
    'README.md': 'mine',
    'src/app.html': 'mine',
    'src/app.html__makes': 'mine too',
    'notes.txt': 'mine',
  };
  const { cwd, status, output } = await scaffold(['shop', '--here', '-s', 'web'], {
    ...own,
    'package.json': manifest,
  });
  assert.equal(status, 0, output);
  const files = snapshot(cwd);
  for (const [path, text] of Object.entries(own)) assert.equal(files[path], text);
  assert.match(files['README.md__makes'], /^# Shop/);
  assert.match(files['src/app.html__makes2'], /<template>/);
  assert.match(output, /keep +README\.md\s+.*README\.md__makes[^]*kept your scripts\.start/);

  const merged = readFileSync(join(cwd, 'package.json'), 'utf8');
  let position = 0;
  for (const character of manifest) assert.ok((position = merged.indexOf(character, position) + 1));
  assert.doesNotMatch(merged, /[^\r]\n|\n /);
  const { name, scripts, dependencies, devDependencies } = JSON.parse(merged.slice(1));
  assert.deepEqual(
    [name, scripts.start, dependencies.webpack, devDependencies.webpack],
    ['mine', 'mine', '4', undefined],
  );
  assert.ok(scripts.build && dependencies['aurelia-framework']);

  await succeedMakes(cwd, ['shop', '--here', '-s', 'web']);
  assert.deepEqual(snapshot(cwd), files);
});

for (const [files, message] of [
  [{ 'package.json': '{ broken' }, /package\.json cannot be read/],
  [{ src: 'a file' }, /src is a file/],
]) {
  test(`--here changes nothing when ${Object.keys(files)} is in the way`, async () => {
    const { cwd, status, output } = await scaffold(['shop', '--here', '-s', 'web'], files);
    assert.equal(status, 1);
    assert.match(output, message);
    assert.deepEqual(snapshot(cwd), files);
  });
}

test('--here does not follow a link out of the project', async () => {
  const [cwd, outside] = [temporaryFolder(), temporaryFolder()];
  symlinkSync(outside, join(cwd, 'src'), 'junction');
  assert.equal((await makes(cwd, ['shop', '--here', '-s', 'web'])).status, 1);
  assert.deepEqual(readdirSync(outside), []);
});

for (const here of [[], ['--here']]) {
  test(`a write that fails half-way leaves nothing behind ${here}`, async () => {
    // Permissions do not stop root, so the disk fills up instead.
    const fullDisk = `
      const fs = require('fs'), write = fs.writeFileSync;
      fs.writeFileSync = (path, ...rest) => {
        if (String(path).includes('main.js')) throw new Error('ENOSPC: no space left on device');
        write(path, ...rest);
      };
      require('module').syncBuiltinESMExports();`;
    const preload = join(temporaryFolder(), 'full-disk.cjs');
    writeFiles('', [[preload, fullDisk]]);
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
    const { cwd, status, output } = await scaffold(['shop', '-s', 'web', ...here], {}, { env });
    assert.equal(status, 1);
    assert.match(output, /Could not write .*no space left/);
    assert.deepEqual(readdirSync(cwd), []);
  });
}

test('--git starts a repository, but not inside another', async () => {
  const { cwd } = await scaffold(['shop', '-s', 'web', '--git']);
  assert.ok(existsSync(join(cwd, 'shop/.git')));
  const output = await succeedMakes(join(cwd, 'shop'), ['inner', '-s', 'web', '--git']);
  assert.match(output, /inside a git repository/);
  assert.ok(!existsSync(join(cwd, 'shop/inner/.git')));
});

test('a silent run neither installs nor starts a repository unasked', async () => {
  const { cwd } = await scaffold(['shop', '-s', 'web']);
  assert.deepEqual(
    readdirSync(join(cwd, 'shop')).filter((name) => ['.git', 'node_modules'].includes(name)),
    [],
  );
});

test('a failed install keeps the project and says how to retry', async () => {
  const env = { npm_config_offline: 'true', npm_config_cache: temporaryFolder() };
  const { cwd, status, output } = await scaffold(
    ['shop', '-s', 'web', '--install', 'npm'],
    {},
    { env },
  );
  assert.equal(status, 1);
  assert.match(output, /To retry:\s+cd shop\s+npm install/);
  assert.ok(existsSync(join(cwd, 'shop/src/main.js')));
});
