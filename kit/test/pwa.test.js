import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { addPwa } from '../core/link/pwa.ts';
import { projectWith, write } from './support.js';

const huge = 'x'.repeat(3_000_000);

/** A project whose bundler has finished, and whose worker reports what the build told it. */
function builtProject(files, settings) {
  const project = projectWith(
    {
      'pwa/service-worker.js':
        "import { files, proxyPaths } from 'aurelia-kit/pwa'; report(JSON.stringify({ files, proxyPaths }));",
      'pwa/register.js': '',
      'pwa/static/manifest.webmanifest': '{}',
      'dist/index.html': '<head></head>',
      ...files,
    },
    { settings },
  );
  project.mode = 'production';
  return project;
}

const built = (project, path) => readFileSync(project.path(`dist/${path}`), 'utf8');

async function toldToWorker(project) {
  await addPwa(project);
  let told;
  runInNewContext(built(project, 'aurelia-service-worker.js'), { report: (json) => (told = json) });
  return JSON.parse(told);
}

test("the worker keeps the app's files, but no maps, huge files or files of the host's", async (t) => {
  const log = t.mock.method(console, 'log', () => {});
  const leftOut = 'a.js.map a.js.gz a.js.LICENSE.txt .htaccess _redirects web.config 404.html';
  const project = builtProject(
    {
      ...Object.fromEntries(leftOut.split(' ').map((name) => [`dist/${name}`, ''])),
      'dist/assets/vendor.js': huge,
      'dist/film.mp4': huge,
      'dist/100% #1?.txt': '',
      'dist/logo@2x.png': '',
    },
    { proxy: { '/auth': 'http://127.0.0.1:3000' } },
  );
  const { files, proxyPaths } = await toldToWorker(project);
  assert.deepEqual(
    files.map(({ url }) => url),
    [
      './100%25 %231%3F.txt',
      './assets/vendor.js',
      './aurelia-register.js',
      './index.html',
      './logo@2x.png',
      './manifest.webmanifest',
    ],
  );
  assert.deepEqual(proxyPaths, ['/auth']);
  assert.match(log.mock.calls[0].arguments[0], /^film\.mp4 is over 2 MB/);
});

test('a second pass over the same folder changes only what has changed', async () => {
  const project = builtProject();
  const first = await toldToWorker(project);
  assert.deepEqual(await toldToWorker(project), first);
  write(project, { 'pwa/static/manifest.webmanifest': '{ "name": "Shop" }' });
  const { files } = await toldToWorker(project);
  assert.deepEqual(
    files
      .filter((file, index) => file.revision !== first.files[index].revision)
      .map(({ url }) => url),
    ['./manifest.webmanifest'],
  );
});

test("an app's own manifest stays, with a warning", async (t) => {
  t.mock.method(console, 'warn', () => {});
  const sameName = builtProject({ 'dist/manifest.webmanifest': '{ "name": "Mine" }' });
  await addPwa(sameName);
  assert.match(built(sameName, 'manifest.webmanifest'), /Mine/);
  assert.match([...sameName.warnings].join(), /pwa\/static\/manifest\.webmanifest is not used/);

  const linked = builtProject({ 'dist/index.html': '<link rel="manifest" href="mine.json">' });
  await addPwa(linked);
  assert.doesNotMatch(built(linked, 'index.html'), /webmanifest/);
  assert.match([...linked.warnings].join(), /links a manifest of its own/);
});

test("the scripts get the build's environment and constants", async () => {
  const project = builtProject(
    {
      'aurelia_project/environments/dev.js': "export default { shop: 'north' };",
      'pwa/register.js': "import environment from 'environment'; seen(environment.shop, EDITION);",
    },
    { constants: { EDITION: 3 } },
  );
  await addPwa(project);
  let seen;
  runInNewContext(built(project, 'aurelia-register.js'), { seen: (...args) => (seen = args) });
  assert.deepEqual(seen, ['north', 3]);
});

for (const [files, message] of [
  [{ 'pwa/register.js': "\nimport 'gone';" }, /pwa\/register\.js:2:8 {2}"gone" cannot be found/],
  [{ 'pwa/register.js': "import './a.css';", 'pwa/a.css': '' }, /"\.\/a\.css" is not a script/],
  [{ 'pwa/register.js': "import 'aurelia-kit/pwa';" }, /for the service worker alone/],
  [{ 'pwa/static/manifest.webmanifest': '{ "name" }' }, /pwa\/static\/manifest\.webmanifest/],
]) {
  test(`refused: ${message.source}`, async () => {
    const project = builtProject(files);
    await assert.rejects(addPwa(project), message);
    assert.equal(existsSync(project.path('dist/aurelia-service-worker.js')), false);
  });
}
