import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { allFeatures } from '../../src/select/catalogue.ts';
import { readJson, root, templateFiles } from '../../scripts/lib/repository.ts';
import {
  makesBin,
  run,
  snapshot,
  succeed,
  succeedMakes,
  temporaryFolder,
} from '../support/shell.js';

const selection = ['shop', '-s', 'typescript,htmlmin'];
const repository = temporaryFolder();
const gitUrl = `${pathToFileURL(repository)}`;
let expected;

const succeedIn = (cwd, command, ...args) => succeed(command, args, { cwd });

before(async () => {
  const filter = (path) => !/(node_modules|\.git)$/.test(path);
  cpSync(root, repository, { recursive: true, filter });
  await succeedIn(repository, 'git', 'init');
  await succeedIn(repository, 'git', 'add', '.');
  await succeedIn(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Skeleton',
  );
  const cwd = temporaryFolder();
  await succeedMakes(cwd, selection);
  expected = snapshot(cwd);
});

test('makes runs the skeleton from a git URL, with no install or build', async () => {
  const cwd = temporaryFolder();
  await succeedIn(cwd, process.execPath, makesBin, gitUrl, ...selection);
  assert.deepEqual(snapshot(cwd), expected);
});

const sources = {
  async tarball() {
    const folder = temporaryFolder();
    await succeedIn(repository, 'npm', 'pack', '--pack-destination', folder);
    return join(folder, readdirSync(folder)[0]);
  },
  'git URL': async () => `git+${gitUrl}`,
};

for (const [kind, source] of Object.entries(sources)) {
  test(`the command works when installed from a ${kind}`, async () => {
    const [home, cwd] = [temporaryFolder(), temporaryFolder()];
    await succeedIn(home, 'npm', 'install', '--prefix', home, '--prefer-offline', await source());
    const missing = templateFiles().filter(
      (file) => !existsSync(join(home, 'node_modules/create-aurelia-kit', file)),
    );
    assert.deepEqual(missing, []);

    const bin = join(home, 'node_modules/.bin/create-aurelia-kit');
    assert.match(
      await succeedIn(cwd, bin, ...selection),
      /create-aurelia-kit shop -s webpack,typescript,htmlmin/,
    );
    assert.deepEqual(snapshot(cwd), expected);

    assert.equal(
      (await succeedIn(cwd, bin, '--version')).trim(),
      readJson(join(root, 'package.json')).version,
    );
    const help = await succeedIn(cwd, bin, '--help');
    for (const { name } of allFeatures) assert.match(help, new RegExp(`^  ${name} `, 'm'));
    const refused = await run(bin, ['other', '-s', 'typscript'], { cwd });
    assert.equal(refused.status, 1);
    assert.match(refused.output, /Did you mean "typescript"\?\s*$/);
  });
}
