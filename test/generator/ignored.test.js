import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cliApp } from '../support/old-apps.js';
import { Project } from '../support/project.js';
import { releasedProject, upgrade } from '../support/released.js';
import { makes, run, succeed, temporaryFolder } from '../support/shell.js';

const secrets = ['.env', '.env.local', '.env.prod.local'];

async function expectSecretsIgnored({ dir: cwd }) {
  await succeed('git', ['init'], { cwd });
  const args = ['-c', 'core.excludesFile=', 'check-ignore', ...secrets, '.env.example'];
  assert.deepEqual((await run('git', args, { cwd })).output.trim().split('\n'), secrets);
}

for (const features of [['webpack'], ['aurelia2'], ['plugin'], ['vite', 'electron']]) {
  test(`git ignores .env files: ${features}`, async () =>
    expectSecretsIgnored(await Project.create(features)));
}

test('git ignores .env files after an upgrade', async () => {
  const project = await releasedProject(['vite'], '0.2');
  await upgrade(project);
  await expectSecretsIgnored(project);
});

test('git ignores .env files after a move', async () => {
  const project = new Project(temporaryFolder(), []);
  project.write(cliApp);
  const { status, output } = await makes(project.dir, ['shop', '--here', '--migrate']);
  assert.equal(status, 0, output);
  await expectSecretsIgnored(project);
});
