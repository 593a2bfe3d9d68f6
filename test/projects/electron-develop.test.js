import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { electronExecutable } from '../support/electron/stubs.js';
import { Project, bundlers } from '../support/project.js';
import { eventually, temporaryFolder } from '../support/shell.js';
import { addViewError, viewError } from '../support/view-errors.js';

for (const [index, bundler] of bundlers.entries()) {
  test(`${bundler}: one reload for the app, a restart for the shell, and nothing left running`, async (t) => {
    const project = await Project.create(
      [bundler, 'electron', index % 2 ? 'typescript' : 'babel'],
      { under: '.work' },
    );
    const log = join(temporaryFolder(), 'events');
    const env = { ELECTRON_OVERRIDE_DIST_PATH: electronExecutable(), ELECTRON_EVENTS: log };
    const lines = () =>
      readFileSync(log, { encoding: 'utf8', flag: 'a+' })
        .split('\n')
        .slice(0, -1)
        .map((line) => line.split(' '));
    const newestPid = () => Number(lines().at(-1)[1]);
    const expected = [];
    addViewError(project);
    let runner = project.launch(t, 'electron', [], env);
    async function expectEvent(event) {
      expected.push(event);
      await eventually(() => assert.ok(lines().length >= expected.length, runner.output));
      // Long enough for an unwanted second event to arrive.
      await sleep(1000);
      assert.deepEqual(
        lines().map(([name]) => name),
        expected,
        runner.output,
      );
    }

    await expectEvent('load');
    await eventually(() => assert.match(runner.output, viewError));
    const first = newestPid();
    project.write({ 'src/app.css': '.box { color:' });
    await eventually(() => assert.match(runner.output, /app\.css:1/));
    project.write({ 'src/app.css': '.page { order: 12345 }' });
    await expectEvent('reload');
    const bundles = readdirSync(project.path('dist/assets')).map((file) =>
      project.read(`dist/assets/${file}`),
    );
    assert.match(bundles.join(), /order: ?12345/);

    project.replace(`electron/preload.${project.ext}`, "'callMain'", "'renamed'");
    await expectEvent('load');
    assert.throws(() => process.kill(first, 0), /ESRCH/);

    process.kill(newestPid(), 'SIGUSR2');
    await expectEvent('quit');
    assert.equal((await runner.done).status, 0);

    runner = project.launch(t, 'electron', [], env);
    await expectEvent('load');
    // The output closes only when every process that shares it has ended, Electron included.
    runner.stop('SIGINT');
    await eventually(() => assert.notEqual(runner.status, undefined), 20);
  });
}

test('an abort over the sandbox is explained', async () => {
  const project = await Project.create(['vite', 'electron']);
  await project.refuses('electron', [], /Ubuntu 24\.04[^]*sudo chmod 4755 '.*chrome-sandbox'/, {
    ELECTRON_OVERRIDE_DIST_PATH: electronExecutable(),
    ELECTRON_ABORTS:
      'FATAL: The SUID sandbox helper binary was found, but is not configured correctly.',
  });
});
