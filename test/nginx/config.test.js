import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, chmodSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { expectText, openApp } from '../support/browser.js';
import { Project, freePort } from '../support/project.js';
import { eventually, start } from '../support/shell.js';

test("the image's nginx configuration serves routes, and caches only hashed files", async (t) => {
  const project = await Project.create(['docker', 'scaffold-navigation']);
  project.write({ 'static/assets/page-background.svg': '<svg/>' });
  await project.script('build');
  const home = mkdtempSync(join(tmpdir(), 'kit-nginx-'));
  t.after(() => rmSync(home, { recursive: true, force: true }));
  // nginx's workers do not run as root.
  chmodSync(home, 0o755);
  cpSync(project.path('dist'), join(home, 'html'), { recursive: true });
  const port = await freePort();
  const server = project
    .read('nginx.conf')
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replace('/usr/share/nginx', home);
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${home}/${name};`,
  );
  const config = `daemon off; pid ${home}/pid; events {}
    http { include /etc/nginx/mime.types; access_log off; ${temporaryPaths.join(' ')} ${server} }`;
  writeFiles(home, [['nginx.conf', config]]);
  const nginx = start('nginx', ['-e', 'stderr', '-c', join(home, 'nginx.conf')], {});
  t.after(() => nginx.stop());

  const url = `http://127.0.0.1:${port}/`;
  const route = await eventually(
    () => fetch(`${url}items/7`).catch(() => assert.fail(nginx.output)),
    10,
  );
  assert.equal(route.headers.get('cache-control'), 'no-cache');
  const script = await fetch(
    `${url}assets/${readdirSync(project.path('dist/assets')).find((name) => name.endsWith('.js'))}`,
  );
  const plain = await fetch(`${url}assets/page-background.svg`);
  assert.equal(plain.headers.get('cache-control'), 'no-cache');
  assert.match(script.headers.get('cache-control'), /immutable/);
  assert.equal(script.headers.get('content-encoding'), 'gzip');
  const missing = await fetch(`${url}assets/old.js`);
  assert.deepEqual([missing.status, missing.headers.get('cache-control')], [404, null]);
  await expectText(await openApp(`${url}items/7`), 'h2', 'Item 7');
});
