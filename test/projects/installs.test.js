import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openApp } from '../support/browser.js';
import { useManager } from '../support/managers.js';
import { Project } from '../support/project.js';
import { expectFeatures, proveProject } from '../support/prove.js';
import { run, temporaryFolder } from '../support/shell.js';

const installs = [
  ['npm', ['webpack', 'typescript']],
  ['pnpm', ['webpack', 'babel', 'jest', 'sass', 'dialog', 'electron']],
  ['pnpm-9', ['cli-bundler', 'typescript', 'karma', 'less', 'cssnext', 'store']],
  [
    'pnpm-10',
    ['vite', 'typescript', 'vitest', 'playwright', 'css-modules', 'i18n', 'scaffold-navigation'],
  ],
  ['yarn', ['cli-bundler', 'babel']],
  ['yarn-4', ['vite', 'typescript', 'vitest']],
];

for (const [manager, features] of installs) {
  test(`a real install with ${manager}, under a dot folder with a space: ${features}`, async (t) => {
    const install = await useManager(t, manager);
    const project = await Project.create(features, { install, under: '.work/my shop' });
    assert.match(project.read('README.md'), new RegExp(`^${install} start$`, 'm'));
    assert.equal(existsSync(project.path('package-lock.json')), install === 'npm');
    await proveProject(t, project);
    const page = await openApp((await project.serve(t)).url);
    assert.deepEqual(page.problems, []);
  });
}

for (const manager of ['pnpm', 'pnpm-10', 'pnpm-9']) {
  test(`${manager} installs and builds a project that was made for npm`, async (t) => {
    const project = await Project.create(['vite', 'typescript', 'sass']);
    project.remove('node_modules');
    project.packageManager = await useManager(t, manager);
    const { status, output } = await run('pnpm', ['install', '--prefer-offline'], {
      cwd: project.dir,
    });
    assert.equal(status, 0, output);
    assert.ok(!existsSync(project.path('pnpm-workspace.yaml')));
    await project.script('build');
    await expectFeatures(await project.openBuild(), project);
  });
}

test('npm ci works at once, for Windows, for macOS and here', async (t) => {
  const project = await Project.create(['vite', 'typescript', 'docker']);
  project.remove('node_modules');
  async function cleanInstall(...args) {
    const { status, output } = await run('npm', ['ci', '--prefer-offline', ...args], {
      cwd: project.dir,
    });
    assert.equal(status, 0, output);
    assert.doesNotMatch(output, /warn/i);
  }
  for (const [os, cpu] of [
    ['win32', 'x64'],
    ['darwin', 'arm64'],
  ]) {
    await cleanInstall('--os', os, '--cpu', cpu, '--ignore-scripts');
    for (const scope of ['@esbuild', '@oxlint', '@rolldown', '@swc', '@typescript']) {
      assert.match(
        readdirSync(project.path(`node_modules/${scope}`)).join(),
        new RegExp(`${os}-${cpu}`),
        scope,
      );
    }
  }
  // As the Dockerfile does it: only what it copies first is there for the install.
  const stage = temporaryFolder();
  project.write({ '.npmrc': 'fund=false\n' });
  const [beforeInstall] = project.read('Dockerfile').split('RUN npm ci');
  for (const [, names] of beforeInstall.matchAll(/^COPY (.*) \S+$/gm)) {
    const pattern = new RegExp(`^(${names.replaceAll('*', '.*').replaceAll(' ', '|')})$`);
    for (const name of readdirSync(project.dir).filter((each) => pattern.test(each)))
      cpSync(project.path(name), join(stage, name), { recursive: true });
  }
  assert.ok(existsSync(join(stage, '.npmrc')));
  await cleanInstall('--prefix', stage);
  project.remove('node_modules');
  renameSync(join(stage, 'node_modules'), project.path('node_modules'));
  await proveProject(t, project);
});
