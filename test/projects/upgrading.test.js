import assert from 'node:assert/strict';
import { test } from 'node:test';
import { linkPackages } from '../../scripts/lib/toolchain.ts';
import { expectStyle, expectText } from '../support/browser.js';
import { Project } from '../support/project.js';
import { makes } from '../support/shell.js';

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
