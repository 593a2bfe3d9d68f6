// A project for each bundler and runner, on Node 26.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { before, test } from 'node:test';
import { root } from '../../scripts/lib/repository.ts';
import { isInstalled } from '../../src/shared/programs.ts';
import { openApp } from '../support/browser.js';
import { Project } from '../support/project.js';
import { expectFeatures } from '../support/prove.js';
import { cleanEnv, makesBin, succeed, temporaryFolder } from '../support/shell.js';

const prefix = join(root, 'node_modules/.cache/node26');

before(async () => {
  if (process.version.startsWith('v26.')) return;
  if (!existsSync(join(prefix, 'bin/node'))) {
    assert.ok(isInstalled('micromamba'), 'Run this on Node 26, or install micromamba to fetch it.');
    await succeed('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', 'nodejs=26']);
  }
  cleanEnv.PATH = join(prefix, 'bin') + delimiter + cleanEnv.PATH;
});

test('makes runs the skeleton', async () => {
  const cwd = temporaryFolder();
  assert.match(await succeed('node', ['--version']), /^v26\./);
  await succeed('node', [makesBin, root, 'shop', '-s', 'vite'], { cwd });
  assert.ok(existsSync(join(cwd, 'shop/vite.config.mjs')));
});

for (const features of [
  ['vite', 'typescript', 'vitest'],
  ['webpack', 'typescript', 'jest', 'sass'],
  ['cli-bundler', 'babel', 'karma'],
  ['aurelia2', 'vitest'],
]) {
  test(`builds, tests and serves: ${features}`, async (t) => {
    const project = await Project.create(features);
    project.replace('package.json', '"scripts": {', '"scripts": { "node": "node --version",');
    assert.match(await project.script('node'), /^v26\./m);
    await project.script('build');
    await expectFeatures(await project.openBuild(), project);
    await project.script('test');
    await expectFeatures(await openApp((await project.serve(t)).url), project);
  });
}
