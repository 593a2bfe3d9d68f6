import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openApp } from '../support/browser.js';
import { Project } from '../support/project.js';
import { proveProject } from '../support/prove.js';

const installs = [
  ['npm', ['webpack', 'typescript']],
  ['pnpm', ['webpack', 'babel']],
  ['pnpm', ['cli-bundler', 'typescript']],
  ['yarn', ['cli-bundler', 'babel']],
];

for (const [install, features] of installs) {
  test(`a real install with ${install}, under a dot folder with a space: ${features}`, async (t) => {
    const project = await Project.create(features, { install, under: '.work/my shop' });
    assert.match(project.read('README.md'), new RegExp(`^${install} start$`, 'm'));
    await proveProject(t, project);
    const page = await openApp((await project.serve(t)).url);
    assert.deepEqual(page.problems, []);
  });
}
