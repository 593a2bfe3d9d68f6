import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { generate } from '../../scripts/lib/generate.ts';
import { releasedProject, upgrade } from '../support/released.js';

const ofManagers = (paths) => [...paths].filter((path) => /pnpm|yarn|-lock/.test(path)).sort();

for (const [install, expected] of Object.entries({
  npm: ['.pnpmfile.cjs', 'package-lock.json'],
  pnpm: ['pnpm-workspace.yaml'],
  yarn: ['.yarnrc.yml'],
})) {
  test(`a project for ${install} holds ${expected.join(' and ')}`, async () => {
    const files = await generate(['vite'], { options: { install } });
    assert.deepEqual(ofManagers(files.keys()), expected);
  });
}

for (const version of ['0.1', '0.2']) {
  test(`an npm project of ${version} keeps pnpm-workspace.yaml while pnpm is in use`, async () => {
    const project = await releasedProject(['vite'], version);
    project.write({ 'pnpm-lock.yaml': '' });
    await upgrade(project, '-s', 'sass');
    assert.deepEqual(ofManagers(readdirSync(project.dir)), [
      'package-lock.json',
      'pnpm-lock.yaml',
      'pnpm-workspace.yaml',
    ]);
    assert.match(project.read('pnpm-workspace.yaml'), /@parcel\/watcher/);
    assert.match(await upgrade(project), /Nothing to change/);

    project.remove('pnpm-lock.yaml');
    await upgrade(project);
    assert.deepEqual(ofManagers(readdirSync(project.dir)), ['.pnpmfile.cjs', 'package-lock.json']);
    project.write({ 'pnpm-lock.yaml': '' });
    assert.match(await upgrade(project), /Nothing to change/);
  });
}
