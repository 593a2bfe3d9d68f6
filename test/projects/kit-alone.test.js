import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readJson, root } from '../../scripts/lib/repository.ts';
import { expectStyle, expectText, openApp } from '../support/browser.js';
import { png } from '../support/fixtures.js';
import { Project } from '../support/project.js';
import { run, temporaryFolder } from '../support/shell.js';
import { addViewError, expectViewWarning } from '../support/view-errors.js';

test('a hand-written app needs only stock Vite and the plugin', async (t) => {
  const project = new Project(temporaryFolder(), ['vite']);
  const { file } = readJson(join(root, 'dist/kit.json'));
  cpSync(join(root, 'dist', file), project.path(file));
  project.write({
    'package.json': JSON.stringify({
      type: 'module',
      scripts: { start: 'vite', build: 'vite build' },
    }),
    'vite.config.js':
      "import { aurelia } from 'aurelia-kit/vite';\nexport default { plugins: [aurelia()] };",
    'index.html': '<link rel="icon" href="data:,"><body aurelia-app="main"></body>',
    'src/main.js':
      'export const configure = (aurelia) => (aurelia.use.standardConfiguration(), aurelia.start().then(() => aurelia.setRoot()));',
    'src/clock.ts': `import { autoinject, TaskQueue } from 'aurelia-framework';
      @autoinject export class Clock { constructor(public queue: TaskQueue) {} }`,
    'src/app.js': `import { inject, observable } from 'aurelia-framework';
      import { Clock } from './clock';
      @inject(Clock)
      export class App {
        @observable count = 0;
        constructor(clock) { this.kind = typeof clock.queue.queueTask; }
        countChanged() { this.seen = 'count is ' + this.count; }
      }`,
    'src/app.html': `<template><require from="./app.css"></require><require from="./my-tag"></require>
      <h1 click.trigger="count = count + 1">\${kind} \${seen}</h1><my-tag word="tag"></my-tag><img src="./a.png"></template>`,
    'src/my-tag.js':
      "import { bindable } from 'aurelia-framework';\nexport class MyTag { @bindable word; }",
    'src/my-tag.html': '<template>${word}</template>',
    'src/app.css': 'h1 { order: 3 }',
    'src/a.png': png,
  });
  const packages = ['vite@8', 'aurelia-bootstrapper@2', 'aurelia-framework@1', `./${file}`];
  const { status, output } = await run('npm', ['install', '--prefer-offline', ...packages], {
    cwd: project.dir,
  });
  assert.equal(status, 0, output);

  addViewError(project);
  expectViewWarning(await project.script('build'));
  for (const page of [
    await project.openBuild('a/route'),
    await openApp(`${(await project.serve(t)).url}a/route`),
  ]) {
    await page.click('h1');
    await expectText(page, 'h1', 'function count is 1');
    await expectText(page, 'my-tag', 'tag');
    await expectStyle(page, 'h1', 'order', '3');
    assert.equal(
      await page.locator('img').evaluate((image) => image.decode().then(() => image.naturalWidth)),
      3,
    );
    assert.deepEqual(page.problems, []);
  }
});
