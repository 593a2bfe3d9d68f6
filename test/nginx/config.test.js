import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, chmodSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { expectText, openApp } from '../support/browser.js';
import { Project, freePort } from '../support/project.js';
import { eventually, run, start } from '../support/shell.js';

const project = await Project.create(['docker', 'scaffold-navigation']);
project.write({
  'static/assets/page-background.svg': '<svg/>',
  'static/assets/sum.mjs': 'export default 1 + 2;',
  'static/site.webmanifest': '{}',
});

/** Follows the Dockerfile from the build on, and starts nginx on the result. */
async function serveImage(t) {
  const home = mkdtempSync(join(tmpdir(), 'kit-nginx-'));
  t.after(() => rmSync(home, { recursive: true, force: true }));
  // nginx's workers do not run as root.
  chmodSync(home, 0o755);
  const [buildStage, imageStage] = project.read('Dockerfile').split(/^FROM nginx.*/m);
  const steps = [...buildStage.split('COPY . .')[1].matchAll(/^RUN (.*)/gm)];
  for (const [, command] of steps) {
    const { status, output } = await run('sh', ['-c', command], { cwd: project.dir });
    assert.equal(status, 0, output);
  }
  for (const [, from, to] of imageStage.matchAll(/^COPY --from=build \/app\/(\S+) (\S+)/gm))
    cpSync(project.path(from), to.replace('/usr/share/nginx', home), { recursive: true });
  const port = await freePort();
  const server = project
    .read('nginx.conf')
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replaceAll('/usr/share/nginx', home);
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${home}/${name};`,
  );
  const config = `daemon off; pid ${home}/pid; events {}
    http { include /etc/nginx/mime.types; access_log off; ${temporaryPaths.join(' ')} ${server} }`;
  writeFiles(home, [['nginx.conf', config]]);
  const nginx = start('nginx', ['-e', 'stderr', '-c', join(home, 'nginx.conf')], {});
  t.after(() => nginx.stop());

  const url = `http://127.0.0.1:${port}/`;
  await eventually(() => fetch(url).catch(() => assert.fail(nginx.output)), 10);
  return url;
}

async function expectApp(url) {
  const route = await fetch(`${url}items/7`);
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
  const manifest = await fetch(`${url}site.webmanifest`);
  assert.equal(manifest.headers.get('content-type'), 'application/manifest+json');
  const page = await openApp(`${url}items/7`);
  await expectText(page, 'h2', 'Item 7');
  assert.equal(await page.evaluate(`import('${url}assets/sum.mjs').then((sum) => sum.default)`), 3);
}

test('nginx-base asks for a build if there is none', async () => {
  const kit = project.path('node_modules/.bin/aurelia-kit');
  const { status, output } = await run(kit, ['nginx-base'], { cwd: project.dir });
  assert.equal(status, 1);
  assert.match(output, /^There is no .*index\.html\. Build the app first\.\n$/);
});

test("the image's nginx configuration serves routes, and caches only hashed files", async (t) => {
  await expectApp(await serveImage(t));
});

test('it serves the app below the base in the settings', async (t) => {
  project.write({ 'aurelia.config.mjs': "export default { base: '/shop/' };" });
  t.after(() => project.remove('aurelia.config.mjs'));
  const url = await serveImage(t);
  await expectApp(`${url}shop/`);
  assert.equal((await fetch(`${url}shop?q=1`)).url, `${url}shop/?q=1`);
  // A proxy in front may have taken the folder off already.
  assert.equal(await (await fetch(`${url}assets/page-background.svg`)).text(), '<svg/>');
});

test("and below the page's own <base>, whose signs stay text", async (t) => {
  project.replace('index.html', '<base href="/">', "<base href='/assets/v1.0+caf%C3%A9;$x/'>");
  const url = await serveImage(t);
  const file = await fetch(`${url}assets/v1.0+café;$x/assets/page-background.svg`);
  assert.equal(await file.text(), '<svg/>');
  assert.equal((await fetch(`${url}assets/v1x0+café;$x/assets/page-background.svg`)).status, 404);
  await expectApp(`${url}assets/v1.0+caf%C3%A9;$x/`);
});
