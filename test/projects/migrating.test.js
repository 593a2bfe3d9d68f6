import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectStyle, expectText, openApp } from '../support/browser.js';
import { cliApp, webpackApp } from '../support/old-apps.js';
import { Project } from '../support/project.js';
import { makes, temporaryFolder } from '../support/shell.js';
import { addViewError, expectViewWarning } from '../support/view-errors.js';

const apps = {
  'an aurelia-cli app': [
    cliApp,
    (name) => `${name} first slider function note a/b stamp function Hallo stamped`,
  ],
  'a webpack app': [
    webpackApp,
    (name) =>
      `${name} /api ${name === 'prod' ? 'built' : 'served'} north 3 aliased early function clock`,
  ],
};

for (const [name, [files, heading]] of Object.entries(apps)) {
  for (const args of [[], ['-s', 'vite']]) {
    test(`${name} installs, builds, tests and runs after --migrate ${args.join(' ')}`, async (t) => {
      const project = new Project(temporaryFolder(), []);
      project.write(files);
      const env = { npm_config_prefer_offline: 'true' };
      const { status, output } = await makes(
        project.dir,
        ['shop', '--here', '--migrate', '--install', 'npm', ...args],
        { env },
      );
      assert.equal(status, 0, output);
      const installed = Object.keys(JSON.parse(project.read('package-lock.json')).packages).filter(
        (path) => /\/aurelia-[\w-]+$/.test(path),
      );
      assert.deepEqual(
        installed.filter((path) => path.lastIndexOf('node_modules') > 0),
        [],
      );

      await project.script('lint');
      const repair = addViewError(project);
      expectViewWarning(await project.script('build'));
      repair();
      assert.match(await project.script('test'), /\b1 (passed|of 1)/);
      for (const [environment, page] of [
        ['prod', await project.openBuild()],
        ['dev', await openApp((await project.serve(t)).url)],
      ]) {
        await expectText(page, 'h1', heading(environment));
        await expectStyle(page, 'h1', 'order', '2');
        assert.deepEqual(page.problems, []);
      }
    });
  }
}
