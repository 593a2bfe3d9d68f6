import assert from 'node:assert/strict';
import { openApp } from './browser.js';
import { inBrowser } from './in-browser.js';
import { freePort } from './project.js';
import { run } from './shell.js';

export async function expectFeatures(page, project, except = []) {
  for (const feature of project.features)
    if (!except.includes(feature)) await inBrowser[feature]?.(page, project);
  assert.deepEqual(page.problems, []);
  await page.close();
}

/** Takes a fresh project through every script that it offers, and looks at the result in Chromium. */
export async function proveProject(t, project) {
  const git = (...args) => run('git', args, { cwd: project.dir });
  await git('init');
  await git('add', '.');
  const { scripts } = JSON.parse(project.read('package.json'));

  await project.script('lint');
  await project.script('build');
  const page = project.has('plugin')
    ? await openApp((await project.serve(t)).url)
    : await project.openBuild();
  await expectFeatures(page, project);
  if (scripts.test) await project.script('test');
  if (scripts['test:e2e'])
    await project.script('test:e2e', [], { E2E_PORT: String(await freePort()) });

  const { output } = await git('ls-files', '--modified', '--others', '--exclude-standard');
  assert.equal(output, '', 'the scripts changed files that git would track');
}
