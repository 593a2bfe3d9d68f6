import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root as repository } from '../../scripts/lib/repository.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { workspaceAround } from '../../src/plan/workspace.ts';
import { makes, run, temporaryFolder } from '../support/shell.js';

const bin = join(repository, 'dist/bin.js');

function workspaceWith(files) {
  const root = temporaryFolder();
  writeFiles(root, Object.entries(files));
  mkdirSync(join(root, 'apps'));
  return root;
}

const npm = { 'package.json': '{ "workspaces": ["apps/*"] }', 'package-lock.json': '{}' };
const pnpm = { 'pnpm-workspace.yaml': "packages:\n  - 'apps/**'\nallowBuilds:\n  esbuild: true\n" };
const yarn = {
  'package.json': '{ "workspaces": { "packages": ["./apps/*/"] }, "packageManager": "yarn@4.1.0" }',
};

for (const [manager, files, advice] of [
  ['npm', npm, /Next:/],
  ['pnpm', pnpm, /allowBuilds:\n {2}'@swc\/core': false\n(?! )/],
  ['yarn', yarn, /Add "nodeLinker: node-modules"/],
]) {
  test(`a project in a workspace of ${manager} leaves the lock and the settings to it`, async () => {
    const apps = join(workspaceWith(files), 'apps');
    const { status, output } = await makes(apps, ['shop', '-s', 'vite,typescript']);
    assert.equal(status, 0, output);
    assert.match(output, advice);
    assert.doesNotMatch(readdirSync(join(apps, 'shop')).join(), /lock|pnpm|yarn/);
    assert.match(
      readFileSync(join(apps, 'shop/README.md'), 'utf8'),
      new RegExp(`^${manager} start$`, 'm'),
    );
    const again = await run(process.execPath, [bin, '--here', '-s'], { cwd: join(apps, 'shop') });
    assert.match(again.output, /Nothing to change/);
  });
}

test('another package manager is refused', async () => {
  const apps = join(workspaceWith(pnpm), 'apps');
  const { status, output } = await makes(apps, ['shop', '-s', 'vite', '--install', 'npm']);
  assert.notEqual(status, 0);
  assert.match(output, /Use --install pnpm/);
  assert.deepEqual(readdirSync(apps), []);
});

test('only a folder that the workspace lists is a member', async () => {
  const root = workspaceWith({
    'package.json': '{ "workspaces": ["{apps,libs}/*", "!apps/old"] }',
  });
  const isMember = async (path) => (await workspaceAround(join(root, path))) !== undefined;
  const paths = ['apps/shop', 'libs/ui', 'apps/old', 'apps/shop/demo', 'tools/x'];
  assert.deepEqual(await Promise.all(paths.map(isMember)), [true, true, false, false, false]);
});
