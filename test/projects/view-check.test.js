import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { listFiles } from '../../scripts/lib/repository.ts';
import { expectText, openApp } from '../support/browser.js';
import { Project } from '../support/project.js';
import { eventually, run, succeed } from '../support/shell.js';
import { addViewError, advice, viewError, wrongMarkup } from '../support/view-errors.js';

const axe = createRequire(import.meta.url)('axe-core');
const overlay = 'aurelia-kit-errors section';
const typeError = { 'src/count.ts': "export const count: number = 'one';" };
const settings = (value) => ({ 'aurelia.config.mjs': `export default ${JSON.stringify(value)};` });

function expectOnce(output, ...messages) {
  for (const message of messages)
    assert.equal(output.match(new RegExp(message, 'gm'))?.length, 1, `${message} in\n${output}`);
}

/** The build and `check` both fail with these, and end with the count. */
async function expectRefused(project, count, ...messages) {
  for (const name of ['check', 'build']) {
    const output = await project.refuses(
      name,
      [],
      new RegExp(`The check failed: ${count}\\.\\s*$`),
    );
    expectOnce(output, ...messages);
    if (name === 'check') assert.ok(!existsSync(project.path('dist')));
  }
}

const expectGone = (page) =>
  eventually(async () => assert.equal(await page.locator(overlay).count(), 0));

/** Takes a server that started with a mistake through its repair, and through one that comes and goes with its file. */
async function expectFollowed(project, server, url, repair) {
  await eventually(() => assert.match(server.output, viewError));
  const page = await openApp(url);
  await expectText(page, overlay, viewError);
  expectOnce(server.output, viewError);
  assert.ok((await page.textContent(overlay)).includes(wrongMarkup), 'markup stays text');
  await page.waitForLoadState('networkidle');

  repair();
  await expectGone(page);
  await eventually(() => assert.match(server.output, /The check passes now/));

  project.write({
    [`src/new/folder/note.${project.ext}`]: 'export class Note {}',
    'src/new/folder/note.html': `<template>${wrongMarkup}</template>`,
  });
  await eventually(() => expectText(page, overlay, /^1 view error.*note\.html:1:/));
  project.remove('src/new');
  await expectGone(page);
  return page;
}

test('vite, Aurelia 2 and TypeScript', async (t) => {
  const project = await Project.create(['vite', 'aurelia2', 'typescript']);
  const repair = addViewError(project);
  // Settings that say nothing of it leave a new project strict.
  project.write({ ...typeError, ...settings({ base: '/shop/' }) });

  await t.test('a build and the check show both kinds of error', () =>
    expectRefused(project, '1 type error and 1 view error', viewError, /count\.ts.*TS2322/),
  );

  await t.test("'off' checks only the scripts, and no build has the overlay", async () => {
    project.write(settings({ viewErrors: 'off' }));
    assert.doesNotMatch(await project.refuses('build', [], /TS2322/), viewError);
    project.remove('src/count.ts');
    assert.match(await project.script('check'), /No errors in scripts\. Views are not checked/);
    await project.script('build');
    for (const file of listFiles(project.path('dist')))
      assert.doesNotMatch(project.read(`dist/${file}`), /aurelia-kit.errors/);
  });

  await t.test('the dev server shows errors below its base', async (t) => {
    project.write(settings({ base: '/shop/' }));
    const server = await project.serve(t);
    const page = await expectFollowed(project, server, `${server.url}shop/`, repair);

    project.write(typeError);
    await expectText(page, overlay, /^1 type error.*src\/count\.ts:1:14.*TS2322/);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run('aurelia-kit-errors'));
    assert.deepEqual(violations, []);
    await page.keyboard.press('Escape');
    await expectGone(page);

    addViewError(project);
    await expectText(page, overlay, /^1 type error and 1 view error/);
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await expectGone(page);
    assert.deepEqual(page.problems, []);
  });

  await t.test('a build that fails elsewhere leaves no compiler running', async () => {
    const { version } = JSON.parse(project.read('node_modules/typescript/package.json'));
    project.remove('node_modules/typescript');
    project.write({
      'node_modules/typescript/package.json': JSON.stringify({ name: 'typescript', version }),
      // As in TypeScript 7, it only starts the real one, which here never ends.
      'node_modules/typescript/bin/tsc':
        "require('child_process').execFileSync(process.execPath, ['compiler.cjs']);",
      'compiler.cjs': `const server = require('http').createServer((_, response) => response.end());
        server.listen(0, '127.0.0.1', () => require('fs').writeFileSync('port', String(server.address().port)));
        setTimeout(process.exit, 120_000);`,
      'vite.config.mjs': `import { existsSync } from 'node:fs';
        import { setTimeout as sleep } from 'node:timers/promises';
        import { aurelia } from 'aurelia-kit/vite';
        async function buildStart() {
          for (let tries = 0; tries < 1200 && !existsSync('port'); tries++) await sleep(50);
          throw new Error('Something else');
        }
        export default { plugins: [aurelia(), { name: 'failing', buildStart }] };`,
    });
    await project.refuses('build', [], /Something else/);
    const compiler = `http://127.0.0.1:${project.read('port')}/`;
    await eventually(() => assert.rejects(fetch(compiler)), 10);
  });
});

test('webpack, Aurelia 1 and JavaScript', async (t) => {
  const project = await Project.create(['webpack', 'babel']);
  project.replace(
    'webpack.config.mjs',
    'plugins:',
    "resolve: { alias: { parts: root + '/src/deep/parts' } },\n    plugins:",
  );
  project.write({ 'src/deep/parts/my-note.html': '<template>Note</template>' });
  project.replace(
    'src/app.html',
    '</main>',
    '<require from="parts/my-note.html"></require></main>',
  );
  const repair = addViewError(project);

  await t.test('a build fails with no task that checks, and again from the cache', async () => {
    assert.doesNotMatch(project.read('aurelia_project/tasks/build.js'), /checkTypes/);
    await expectRefused(project, '1 view error', viewError);
    expectOnce(await project.refuses('build', [], /Nothing has changed/), viewError);
  });

  await t.test('the plugin checks by itself, and only warns with no record', async () => {
    project.write({
      'alone.mjs': `import webpack from 'webpack';
        import configure from './webpack.config.mjs';
        webpack(configure({ environment: 'dev' }), (_, stats) => {
          console.log(stats.toString('errors-warnings'));
          process.exitCode = Number(stats.hasErrors() || stats.hasWarnings());
        });`,
    });
    const alone = [process.execPath, ['alone.mjs'], { cwd: project.dir }];
    const { status, output } = await run(...alone);
    assert.equal(status, 1, output);
    expectOnce(output, viewError, /The check failed: 1 view error/);
    project.remove('.aurelia-kit.json');
    expectOnce(await succeed(...alone), viewError, advice);
  });

  await t.test('the dev server shows errors, and warnings as a badge', async (t) => {
    project.write(settings({ viewErrors: 'fail' }));
    const server = await project.serve(t);
    const page = await expectFollowed(project, server, server.url, repair);

    project.write(settings({ viewErrors: 'warn' }));
    addViewError(project);
    await eventually(() => expectText(page, overlay, /^Warning: 1 view error/));
    const { width, height } = await page.locator(overlay).boundingBox();
    assert.ok(width < 400 && height < 50, `${width} by ${height}`);
    await page.getByRole('button', { name: 'Warning', expanded: false }).click();
    assert.match(await page.locator(overlay).innerText(), advice);
  });
});

test('the CLI bundler', async (t) => {
  await t.test('a plugin in TypeScript is checked, built or served', async (t) => {
    const project = await Project.create(['plugin', 'typescript']);
    const repair = addViewError(project, 'src/elements/hello-world.html');
    project.write(typeError);
    await expectRefused(project, '1 type error and 1 view error', viewError, /count\.ts.*TS2322/);
    project.remove('src/count.ts');

    const server = await project.serve(t);
    const page = await expectFollowed(project, server, server.url, repair);
    assert.deepEqual(page.problems, []);
    await server.stop();
    assert.match(await project.script('check'), /No errors in scripts or views\./);
  });

  await t.test(
    "an app in JavaScript builds under 'warn', and warns from the cache too",
    async () => {
      const project = await Project.create(['cli-bundler', 'babel']);
      addViewError(project);
      project.write(settings({ viewErrors: 'warn' }));
      expectOnce(await project.script('build'), viewError, advice);
      expectOnce(await project.script('build'), viewError, advice, /Nothing has changed/);
    },
  );
});
