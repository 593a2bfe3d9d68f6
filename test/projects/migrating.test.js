import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { linkPackages } from '../../scripts/lib/toolchain.ts';
import { expectStyle, expectText, openApp, serveFolder } from '../support/browser.js';
import { aspNetApp, cliApp, jspmApp, webpackApp } from '../support/old-apps.js';
import { Project } from '../support/project.js';
import { makes, temporaryFolder } from '../support/shell.js';
import { addViewError, expectViewWarning } from '../support/view-errors.js';

const apps = {
  'an aurelia-cli app': [
    cliApp,
    (name) => `${name} first slider function note a/b stamp function jsx Hallo stamped`,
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
      if (files === webpackApp) {
        assert.match(output, /webpack\.server\.js:1: this file was for the old webpack/);
        const versionSeenBy = (from, wanted) =>
          createRequire(project.path(`${from}/package.json`))(`${wanted}/package.json`).version;
        assert.deepEqual(
          [
            versionSeenBy('.', 'date-fns'),
            versionSeenBy('.', 'bluebird'),
            versionSeenBy('node_modules/debug', 'ms'),
          ],
          ['1.30.1', '3.5.0', '2.1.1'],
        );
      }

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

test('a jspm app installs, builds and runs, with the versions that config.js held', async () => {
  const project = new Project(temporaryFolder(), []);
  project.write(jspmApp);
  const { status, output } = await makes(
    project.dir,
    ['diary', '--here', '--migrate', '--install', 'npm', '-s', 'vite'],
    { env: { npm_config_prefer_offline: 'true' } },
  );
  assert.equal(status, 0, output);
  assert.match(
    output,
    /config\.js:15: slider is github:someone\/slider@1\.0\.0, which has no known match/,
  );
  await project.script('build');
  const page = await project.openBuild();
  await expectText(page, 'h1', '2.10.6 2.1.4 3.3.7 0.2.0 note tick home');
  await expectStyle(page, 'h1', 'order', '2');
  await expectStyle(page, 'h1', 'text-transform', 'uppercase');
  await expectStyle(page, '.fa', 'font-family', 'FontAwesome');
  assert.deepEqual(page.problems, []);
});

test('an ASP.NET app moves in place, and starts in the page that the report describes', async (t) => {
  const project = new Project(temporaryFolder(), []);
  project.write(aspNetApp);
  const { status, output } = await makes(project.dir, [
    'site',
    '--here',
    '--migrate',
    '-s',
    'vite',
  ]);
  assert.equal(status, 0, output);
  const [, script] = /Index\.cshtml:1: .* must load (<script.*<\/script>)/.exec(output);
  assert.match(output, /Index\.cshtml:2: dist\/app\.js is no longer built/);
  assert.match(output, /Site\.csproj:2: .*webpack.* is for the old build/);
  linkPackages(project.dir);
  project.write({
    'wwwroot/orders/index.html': `<link rel="stylesheet" href="/css/site.css"><div aurelia-app="boot"></div>${script}`,
  });
  await project.script('build');
  assert.equal(project.read('wwwroot/dist/mine.txt'), 'mine');
  for (const [url, heading] of [
    [`${await serveFolder(project.path('wwwroot'))}orders/`, 'false beside'],
    [(await project.serve(t)).url, 'true beside'],
  ]) {
    const page = await openApp(url);
    await expectText(page, 'h1', heading);
    await expectStyle(page, 'h1', 'z-index', '3');
    await expectStyle(page, 'h1', 'order', '2');
    assert.deepEqual(page.problems, []);
  }
});
