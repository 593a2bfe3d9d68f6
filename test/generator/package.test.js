import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { allFeatures } from '../../src/select/catalogue.ts';
import { readJson, root, templateFiles } from '../../scripts/lib/repository.ts';
import { makes, makesBin, run, snapshot, temporaryFolder } from '../support/shell.js';

const selection = ['shop', '-s', 'typescript,htmlmin'];
const repository = temporaryFolder();
const gitUrl = `${pathToFileURL(repository)}`;
let expected;

async function succeed(cwd, command, ...args) {
  const { status, output } = await run(command, args, { cwd });
  assert.equal(status, 0, output);
  return output;
}

before(async () => {
  const filter = (path) => !/(node_modules|\.git)$/.test(path);
  cpSync(root, repository, { recursive: true, filter });
  await succeed(repository, 'git', 'init');
  await succeed(repository, 'git', 'add', '.');
  await succeed(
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
  await makes(cwd, selection);
  expected = snapshot(cwd);
});

test('makes runs the skeleton from a git URL, with no install or build', async () => {
  const cwd = temporaryFolder();
  await succeed(cwd, process.execPath, makesBin, gitUrl, ...selection);
  assert.deepEqual(snapshot(cwd), expected);
});

const sources = {
  async tarball() {
    const folder = temporaryFolder();
    await succeed(repository, 'npm', 'pack', '--pack-destination', folder);
    return join(folder, readdirSync(folder)[0]);
  },
  'git URL': async () => `git+${gitUrl}`,
};

for (const [kind, source] of Object.entries(sources)) {
  test(`the command works when installed from a ${kind}`, async () => {
    const [home, cwd] = [temporaryFolder(), temporaryFolder()];
    await succeed(home, 'npm', 'install', '--prefix', home, '--prefer-offline', await source());
    const missing = templateFiles().filter(
      (file) => !existsSync(join(home, 'node_modules/create-aurelia-kit', file)),
    );
    assert.deepEqual(missing, []);

    const bin = join(home, 'node_modules/.bin/create-aurelia-kit');
    assert.match(
      await succeed(cwd, bin, ...selection),
      /create-aurelia-kit shop -s webpack,typescript,htmlmin/,
    );
    assert.deepEqual(snapshot(cwd), expected);

    assert.equal(
      (await succeed(cwd, bin, '--version')).trim(),
      readJson(join(root, 'package.json')).version,
    );
    const help = await succeed(cwd, bin, '--help');
    for (const { name } of allFeatures) assert.match(help, new RegExp(`^  ${name} `, 'm'));
    const refused = await run(bin, ['other', '-s', 'typscript'], { cwd });
    assert.equal(refused.status, 1);
    assert.match(refused.output, /Did you mean "typescript"\?\s*$/);
  });
}
