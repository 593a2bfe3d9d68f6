import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { kitManifest } from '../../scripts/lib/repository.ts';
import { linkPackages } from '../../scripts/lib/toolchain.ts';
import { expectStyle, expectText } from '../support/browser.js';
import { Project } from '../support/project.js';
import { proveProject } from '../support/prove.js';
import { releasedProject, upgrade } from '../support/released.js';
import { makes, run } from '../support/shell.js';
import { addViewError, expectViewWarning } from '../support/view-errors.js';

test("an owner's edits still show after css-modules, electron and a move to vite", async () => {
  const project = await Project.create(['webpack', 'typescript', 'jest']);
  project.replace('src/app.html', '</main>', '<p id="mine" class="mine">${motto}</p></main>');
  project.replace('src/app.ts', 'name =', "motto = 'Still here';\n  name =");
  project.replace('src/app.css', '.page', '.mine { order: 7 }\n.page');

  for (const feature of ['css-modules', 'electron', 'vite']) {
    const { status, output } = await makes(project.dir, ['my-app', '--here', '-s', feature]);
    assert.equal(status, 0, output);
    project.remove('node_modules');
    linkPackages(project.dir);
    assert.equal(/vite v\d/.test(await project.script('build')), feature === 'vite');
    const page = await project.openBuild();
    await expectText(page, '#mine', 'Still here');
    await expectStyle(page, '#mine', 'order', '7');
    assert.match(await page.getAttribute('#mine', 'class'), /^app__mine_/);
    assert.deepEqual(page.problems, []);
  }
  await project.script('lint');
  await project.script('test');
});

test('an installed project of version 0.2 upgrades, installs and builds', async (t) => {
  const project = await releasedProject(['vite', 'typescript', 'vitest', 'dialog'], '0.2');
  const install = async () => {
    const { status, output } = await run('npm', ['install', '--prefer-offline'], {
      cwd: project.dir,
    });
    assert.equal(status, 0, output);
    assert.doesNotMatch(output, /ERESOLVE/);
  };
  await install();
  project.replace('src/app.html', '</main>', '<p id="mine">Still here</p></main>');

  assert.doesNotMatch(await upgrade(project), /__makes/);
  await install();
  const { version } = JSON.parse(project.read('node_modules/aurelia-kit/package.json'));
  assert.equal(version, kitManifest.version);
  assert.equal(readdirSync(project.path('vendor')).length, 1);
  await proveProject(t, project);
  await expectText(await project.openBuild(), '#mine', 'Still here');

  addViewError(project);
  expectViewWarning(await project.script('build'));
});
