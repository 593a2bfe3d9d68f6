import assert from 'node:assert/strict';
import { openApp } from './browser.js';
import { inBrowser, notInBrowser } from './in-browser.js';
import { freePort, namesOf } from './project.js';
import { succeed } from './shell.js';

export async function expectFeatures(page, project, except = []) {
  for (const feature of project.features) {
    if ([...except, ...notInBrowser].includes(feature)) continue;
    assert.ok(feature in inBrowser, `in-browser.js has no check for ${feature}`);
    await inBrowser[feature](page, project);
  }
  assert.deepEqual(page.problems, []);
  await page.close();
}

/** Takes a fresh project through every script that its features bring, and looks at the result in Chromium. */
export async function proveProject(t, project) {
  const git = (...args) => succeed('git', args, { cwd: project.dir });
  await git('init');
  await git('add', '.');

  await project.script('lint');
  await project.script('build');
  const page = project.has('plugin')
    ? await openApp((await project.serve(t)).url)
    : await project.openBuild();
  await expectFeatures(page, project);
  if (namesOf('unit').some((runner) => project.has(runner))) await project.script('test');
  if (project.has('playwright'))
    await project.script('test:e2e', [], { E2E_PORT: String(await freePort()) });

  const output = await git('ls-files', '--modified', '--others', '--exclude-standard');
  assert.equal(output, '', 'the scripts changed files that git would track');
}
