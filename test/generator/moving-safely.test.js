// A move publishes nothing private, and loses nothing.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { copiedFiles } from '../../kit/core/project/public-files.ts';
import { openProject } from '../../kit/open/project.ts';
import { linkPackages } from '../../scripts/lib/toolchain.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { backup, commitAll, folderWith, killMove, migrate } from '../support/moving.js';
import { cliApp, webpackApp } from '../support/old-apps.js';
import { makes, snapshot, succeed } from '../support/shell.js';

const withManifest = (app, fields) => ({
  ...app,
  'package.json': JSON.stringify({ ...JSON.parse(app['package.json']), ...fields }),
});
const write = (cwd, files) => writeFiles(cwd, Object.entries(files));

test("a server's folder, hidden files and keys are not published", async () => {
  const cwd = folderWith({
    ...cliApp,
    'aurelia_project/aurelia.json': cliApp['aurelia_project/aurelia.json'].replace(
      '"words/*.json": "locales"',
      '"words/*": "locales"',
    ),
    'src/calls.js':
      "fetch('api/users');\nfetch(`api/${id}`); fetch('data/menu.json'); show(`flags/${code}.svg`);",
    'api/.env': 'KEY=1',
    'api/users.js': '',
    'api/config.json': '{}',
    'data/menu.json': '[]',
    'data/export.py': '',
    'data/customers.json': '[]',
    'flags/de.svg': '',
    'flags/.gitkeep': '',
    'words/.env': 'KEY=1',
    'words/site.pem': '',
  });
  const report = await migrate(cwd);
  assert.match(report, /src\/calls\.js:1: does the app load files from api\/\?/);
  assert.match(report, /words\/\.env:1: hidden files and keys are not published/);
  linkPackages(cwd);
  // The settings name files of packages that are not installed here.
  write(cwd, {
    'aurelia.config.mjs': readFileSync(join(cwd, 'aurelia.config.mjs'), 'utf8').replace(
      /prepend: \[[^\]]*\]/,
      'prepend: []',
    ),
  });
  const published = [...copiedFiles(await openProject(cwd)).keys()];
  assert.deepEqual(published.filter((path) => /^(api|data|flags|locales)\//.test(path)).sort(), [
    'data/menu.json',
    'flags/de.svg',
    'locales/de.json',
  ]);
});

test('a script is translated whole, or left as it is', async () => {
  const scripts = {
    release: 'au test && npm publish',
    prepublishOnly: 'au test',
    stage: 'au build --env stage && node upload.js',
    ship: 'gulp lint && au build --env prod && node upload.js',
    both: 'node a.js; karma start && node b.js',
    postinstall: 'typings install',
    spaced: 'node a.js&&node b.js',
  };
  const cwd = folderWith(
    withManifest(
      { ...cliApp, 'test/unit/a.spec.js': '' },
      { scripts, babel: { presets: ['react'] } },
    ),
  );
  const report = await migrate(cwd);
  const moved = JSON.parse(snapshot(cwd)['package.json']).scripts;
  assert.deepEqual([moved.release, moved.prepublishOnly], ['npm test && npm publish', 'npm test']);
  for (const name of ['stage', 'ship', 'both', 'spaced']) assert.equal(moved[name], scripts[name]);
  for (const name of ['stage', 'ship', 'both'])
    assert.match(report, new RegExp(`the script ${name} is left as it was`));
  assert.deepEqual([moved.postinstall, moved['postinstall:old']], [undefined, 'typings install']);
  assert.match(report, /Babel's @babel\/preset-react, in babel\.config\.json/);
});

test('what git overlooks or ignores is kept aside, and a linked configuration is read', async () => {
  const { 'webpack.config.js': config, ...rest } = webpackApp;
  const cwd = folderWith({ ...rest, 'shared/webpack.js': config, '.gitignore': 'dist' });
  symlinkSync('shared/webpack.js', join(cwd, 'webpack.config.js'));
  await commitAll(cwd);
  await succeed('git', ['update-index', '--skip-worktree', 'tsconfig.json'], { cwd });
  const edited = `${rest['tsconfig.json']}\n// Mine`;
  write(cwd, { 'tsconfig.json': edited, 'dist/CNAME': 'shop.example' });
  assert.match(await migrate(cwd), /dist\/: each build empties this folder/);
  const files = snapshot(cwd);
  assert.equal(readFileSync(join(cwd, backup, 'tsconfig.json'), 'utf8'), edited);
  assert.equal(files[`${backup}dist/CNAME`], 'shop.example');
  assert.equal(files[`${backup}package.json`], undefined);
  assert.equal(files['shared/webpack.js'], config);
  assert.match(files['aurelia.config.mjs'], /'\/api'/);
});

for (const isOfRelease02 of [false, true])
  test(`an edit between a killed run and the next is kept${isOfRelease02 ? ", in 0.2's journal too" : ''}`, async () => {
    const cwd = folderWith(cliApp);
    await commitAll(cwd);
    await killMove(cwd, 'renameSync', 5);
    const journalFile = '.aurelia-kit-move.json';
    const { features, writes, removals, report } = JSON.parse(snapshot(cwd)[journalFile]);
    if (isOfRelease02)
      write(cwd, { [journalFile]: JSON.stringify({ features, writes, removals, report }) });
    const [written] = writes[0];
    const edits = {
      [written]: 'first edit',
      'index.html': 'second edit',
      [removals[0]]: 'third edit',
    };
    write(cwd, edits);
    const output = await migrate(cwd);
    const files = snapshot(cwd);
    assert.equal(files[written], 'first edit');
    const copies = Object.keys(files).filter((path) => path.startsWith(backup));
    assert.deepEqual(copies.map((path) => files[path]).sort(), ['second edit', 'third edit']);
    for (const path of copies) assert.ok(output.includes(path), output);
    assert.match(files['index.html'], /aurelia-app/);
  });

test("a Jest setup file loses whole statements, and only Aurelia's", async () => {
  const own = "// Not aurelia-polyfills' doing.\nglobal.flag = { globalize() {} };\n";
  const setup = `import {\n  Options,\n} from 'aurelia-loader-nodejs';\nimport { globalize } from 'aurelia-pal-nodejs'; import * as path from 'path';\nOptions.relativeToDir = path.join(\n  __dirname,\n  'unit',\n);\nglobalize();\n${own}`;
  const cwd = folderWith(
    withManifest(
      { ...webpackApp, 'test/setup.js': setup, 'test/unit/a.spec.ts': '' },
      { jest: { setupFiles: ['<rootDir>/test/setup.js'] } },
    ),
  );
  await migrate(cwd);
  assert.equal(snapshot(cwd)['test/setup.js'].trimStart(), own);
});

test('--here puts a missing kit back', async () => {
  const cwd = folderWith({});
  const here = async () =>
    assert.equal((await makes(cwd, ['shop', '--here', '-s', 'vite'])).status, 0);
  await here();
  const before = snapshot(cwd);
  rmSync(join(cwd, 'vendor'), { recursive: true });
  await here();
  assert.equal(readdirSync(join(cwd, 'vendor')).length, 1);
  assert.deepEqual(snapshot(cwd), before);
});
