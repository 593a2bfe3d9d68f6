import assert from 'node:assert/strict';
import { mkdirSync, rmSync, statSync, symlinkSync, truncateSync, utimesSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { BuildCache } from '../core/cache/build-cache.ts';
import { projectAt } from '../open/project.ts';
import { configurationAsData } from '../webpack/cache.ts';
import { aurelia } from '../webpack/plugin.ts';
import { projectWith, write } from './support.js';

const files = {
  'package.json': { dependencies: { tool: '1' } },
  'src/a.js': 'one',
  'lib/.hidden': 'one',
  'postcss.config.mjs': "import '../shared/plugins.mjs';",
  '../shared/plugins.mjs': '',
  '../linked/b.js': 'one',
  'node_modules/tool/package.json': { version: '1.0.0' },
  'node_modules/used/package.json': {},
  'node_modules/used/lib/index.js': 'one',
};

/** Whether a build, after `change`, has the first one's result. */
async function isReusedAfter(change) {
  const first = projectWith(files);
  symlinkSync(first.path('../linked'), first.path('src/linked'), 'junction');
  utimesSync(first.path('src/a.js'), 1000, 1000);
  // A file that changes as the build starts counts as changed during it.
  await sleep(15);
  const cache = new BuildCache(first, 'test');
  await cache.reuse('step', async () => 'first');
  cache.save(['node_modules/used/lib/index.js', '../wanted.js'].map((path) => first.path(path)));
  const { settings, configuration } = change(first) ?? {};
  const second = new BuildCache(projectAt(first.root, 'dev', settings), 'test', configuration);
  return (await second.reuse('step', async () => 'second')) === 'first';
}

test('a result is used again when only the output has changed', async () => {
  assert.equal(await isReusedAfter((project) => write(project, { 'dist/a.js': '' })), true);
});

const writing =
  (path, text = 'two') =>
  (project) =>
    write(project, { [path]: text });

for (const [name, change] of Object.entries({
  'an edit that keeps the size and the date': (project) => {
    write(project, { 'src/a.js': 'two' });
    utimesSync(project.path('src/a.js'), 1000, 1000);
  },
  'a new file': writing('src/a.ts'),
  'a removed file': (project) => rmSync(project.path('src/a.js')),
  'a hidden file that no step names': writing('lib/.hidden'),
  'a file in a linked folder': writing('../linked/b.js'),
  'a module that a configuration imports': writing('../shared/plugins.mjs'),
  'a list of browsers above the project': writing('../.browserslistrc'),
  'a file that was missing': writing('../wanted.js'),
  'a patched package': writing('node_modules/used/lib/index.js'),
  "a used package's manifest": writing('node_modules/used/package.json', '{"type":"module"}'),
  "a tool's version": writing('node_modules/tool/package.json', '{"version":"2.0.0"}'),
  'a new package': (project) => void mkdirSync(project.path('node_modules/new')),
  'an install': writing('node_modules/.package-lock.json'),
  'a variable': () => void (process.env.SHOP = 'south'),
  'a setting': () => ({ settings: { constants: { STAMP: 2 } } }),
  "the bundler's configuration": () => ({ configuration: 'other' }),
  'damage to the cache': (project) => {
    const file = `${project.layout.cacheDir}/test-dev`;
    truncateSync(file, statSync(file).size - 1);
  },
}))
  test(`a result is not used again after ${name}`, async () => {
    assert.equal(await isReusedAfter(change), false);
  });

test("webpack's build is kept only if its configuration is data", () => {
  const usual = { mode: 'production', plugins: [aurelia({ environment: 'prod' })] };
  assert.notEqual(
    configurationAsData(usual),
    configurationAsData({ ...usual, plugins: [aurelia()] }),
  );
  assert.match(configurationAsData(usual), /production/);
  for (const more of [
    { plugins: [new (class Upload {})()] },
    { output: { filename: () => `${Date.now()}.js` } },
    { module: { rules: [{ test: /\.md$/, loader: 'markdown-loader' }] } },
  ])
    assert.equal(configurationAsData({ ...usual, ...more }), undefined);
});
