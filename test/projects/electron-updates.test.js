import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { expectText } from '../support/browser.js';
import { openWindow, startInstalled } from '../support/electron/shell.js';
import { runtime } from '../support/electron/stubs.js';
import { Project, freePort } from '../support/project.js';
import { eventually } from '../support/shell.js';

const resources = 'release/linux-unpacked/resources';

for (const framework of [
  ['webpack', 'babel'],
  ['aurelia2', 'typescript'],
]) {
  test(`auto-update with ${framework}`, async (t) => {
    const project = await Project.create([...framework, 'auto-update']);
    const pack = (...args) =>
      project.script('dist', ['--linux', '--dir', `-c.electronDist=${runtime('linux')}`, ...args]);
    const nextVersion = '#!/bin/sh\ntouch "$0.started"\n';
    let served = nextVersion;
    const feed = createServer(({ url }, response) => {
      const sha512 = createHash('sha512').update(nextVersion).digest('base64');
      const index = { version: '2.0.0', files: [{ url: 'next.AppImage', sha512 }] };
      response.end(url.startsWith('/latest-linux') ? JSON.stringify(index) : served);
    });
    const port = await freePort();
    t.after(() => feed.close().closeAllConnections());

    async function open() {
      const main = await startInstalled(project, project.path(resources));
      const page = await openWindow(main);
      await expectText(page, 'desktop-card p', /Version 1\.2\.3/);
      return { ...main, page };
    }
    async function expectUndisturbed(logged) {
      const { page, log, events } = await open();
      await eventually(() => assert.match(log(), logged), 20);
      assert.equal(await page.getByRole('status').count(), 0);
      assert.deepEqual([page.problems, events], [[], ['load']]);
    }

    await t.test('with no feed, packaging says that updates are off', async () => {
      assert.match(await pack(), /Updates are off/);
      await expectUndisturbed(/^$/);
    });

    await t.test('with one, the archive holds the updater and no packages', async () => {
      const url = `http://127.0.0.1:${port}/`;
      const output = await pack('-c.publish.provider=generic', `-c.publish.url=${url}`);
      assert.doesNotMatch(output, /Updates are off/);
      const require = createRequire(import.meta.resolve('../../toolchain/package.json'));
      const entries = require('@electron/asar').listPackage(project.path(`${resources}/app.asar`));
      assert.doesNotMatch(entries.join(), /node_modules/);
    });

    await t.test('being offline disturbs nothing', () => expectUndisturbed(/ECONNREFUSED/));

    await t.test('nor does a bad checksum', async () => {
      await once(feed.listen(port, '127.0.0.1'), 'listening');
      served = 'damaged';
      await expectUndisturbed(/checksum mismatch/);
    });

    await t.test('the page offers the download, and restarts into it', async () => {
      served = nextVersion;
      const { page, events, appImage } = await open();
      await expectText(page, 'update-notice p', 'Version 2.0.0 is ready.');
      await page.getByText('Restart to update').click();
      await eventually(
        () => assert.ok(existsSync(`${appImage}.started`) && events.includes('quit')),
        20,
      );
      assert.equal(readFileSync(appImage, 'utf8'), nextVersion);
    });
  });
}
