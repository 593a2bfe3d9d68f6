// Each way in which an Aurelia app can name a module, with one src/ for every bundler.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { expectStyle, expectText, openApp, serveFolder } from '../support/browser.js';
import { Project, bundlers } from '../support/project.js';

const view = (text, ...ids) =>
  `<template>${ids.map((id) => `<require from="${id}"></require>`).join('')}${text}</template>`;

const pluginScripts = {
  esm: {
    index:
      "import { PLATFORM } from 'aurelia-framework';\nexport function configure(config) { config.globalResources(PLATFORM.moduleName('./parts/esm-tag')); }",
    tag: "export class EsmTag { word = 'esm'; }",
  },
  cjs: {
    index:
      "var fx = require('aurelia-framework');\nexports.configure = function (config) { config.globalResources([fx.PLATFORM.moduleName('./parts/cjs-tag')]); };",
    tag: "exports.CjsTag = function CjsTag() { this.word = 'cjs'; };",
  },
  amd: {
    index:
      "define(['exports', 'aurelia-framework'], function (exports, fx) { exports.configure = function (config) { config.globalResources(fx.PLATFORM.moduleName('./parts/amd-tag')); }; });",
    tag: "define([], function () { return { AmdTag: function AmdTag() { this.word = 'amd'; } }; });",
  },
};

function installPlugins(project) {
  for (const [format, { index, tag }] of Object.entries(pluginScripts)) {
    const name = `${format}-plugin`;
    const files = {
      'package.json': JSON.stringify({
        name,
        version: '1.0.0',
        main: 'lib/index.js',
        peerDependencies: { 'aurelia-framework': '*' },
      }),
      'lib/index.js': index,
      [`lib/parts/${format}-tag.js`]: tag,
      [`lib/parts/${format}-tag.html`]: view('${word}', './look.css'),
      'lib/parts/look.css': `${format}-tag { order: 3 }`,
      'lib/extra.html': view('extra'),
    };
    for (const [path, text] of Object.entries(files))
      project.write({ [`node_modules/${name}/${path}`]: text });
    project.replace('package.json', '"dependencies": {', `"dependencies": { "${name}": "1.0.0",`);
    project.replace(
      'src/main.js',
      'await aurelia.start',
      `aurelia.use.plugin(PLATFORM.moduleName('${name}'));\nawait aurelia.start`,
    );
  }
}

function writeApp(project) {
  installPlugins(project);
  project.write({
    'src/resources/index.js': `
      import { PLATFORM } from 'aurelia-framework';
      import { ShoutValueConverter } from './shout';
      import { ByClass } from './by-class';
      export function configure(config) {
        config.globalResources([ShoutValueConverter, ByClass, PLATFORM.moduleName('./only-html.html')]);
      }`,
    'src/resources/shout.js':
      'export class ShoutValueConverter { toView(text) { return text.toUpperCase(); } }',
    'src/resources/by-class.js': 'export class ByClass {}',
    'src/resources/by-class.html': view('class'),
    'src/resources/only-html.html': view('html'),
    'src/app.js':
      "import { PLATFORM } from 'aurelia-framework';\nexport class App { chosen = PLATFORM.moduleName('parts/chosen'); }",
    'src/app.html': view(
      `<h1>\${'all' | shout}</h1><main><by-class></by-class> <only-html></only-html> <borrowed></borrowed> <inline></inline>
      <compose view-model="./parts/composed"></compose> <compose view-model.bind="chosen"></compose>
      <esm-tag></esm-tag> <cjs-tag></cjs-tag> <amd-tag></amd-tag> <extra></extra></main>`,
      './parts/borrowed',
      'parts/inline',
      'esm-plugin/extra.html',
    ),
    'src/parts/borrowed.js':
      "import { PLATFORM, useView } from 'aurelia-framework';\n@useView(PLATFORM.moduleName('./other.html'))\nexport class Borrowed {}",
    'src/parts/other.html': view('useView'),
    'src/parts/inline.js': `import { inlineView } from 'aurelia-framework';\n@inlineView('${view('<inner></inner>', './inner.html')}')\nexport class Inline {}`,
    'src/parts/inner.html': view('inlineView'),
    'src/parts/composed.js': 'export class Composed {}',
    'src/parts/composed.html': view('compose'),
    'src/parts/chosen.js': 'export class Chosen {}',
    'src/parts/chosen.html': view('bound'),
    'src/unused.js': "export class Unused { word = 'never-bundled'; }",
  });
}

async function expectApp(page) {
  await expectText(page, 'h1', 'ALL');
  await expectText(
    page,
    'main',
    /^class html useView inlineView\s+compose bound\s+esm cjs amd extra$/,
  );
  await expectStyle(page, 'amd-tag', 'order', '3');
  assert.deepEqual(page.problems, []);
}

for (const bundler of bundlers) {
  test(`${bundler}: views, features, compose and plugins in three module formats`, async (t) => {
    const project = await Project.create([bundler]);
    writeApp(project);
    await project.script('build');
    await expectApp(await project.openBuild());
    // aurelia-cli bundles all of src/.
    const bundles = readdirSync(project.path('dist/assets')).map((file) =>
      project.read(`dist/assets/${file}`),
    );
    assert.equal(bundles.join().includes('never-bundled'), bundler === 'cli-bundler');
    await expectApp(await openApp((await project.serve(t)).url));

    project.replace('src/app.js', 'parts/chosen', 'parts/absent');
    await project.refuses('build', [], /absent[^]*app\.js|app\.js[^]*absent/);
  });
}

test('vite: any mode, and a base below the root', async (t) => {
  const project = await Project.create(['vite']);
  project.write({
    'aurelia_project/environments/qa.js': "export default { name: 'qa' };",
    'src/app.js':
      "import environment from 'environment';\nexport class App { greeting = environment.name; }",
  });
  for (const [mode, expected] of [
    ['qa', 'qa'],
    ['other', 'prod'],
  ]) {
    await project.script('build', ['--mode', mode, '--base', '/shop/']);
    const page = await openApp(`${await serveFolder(project.path('dist'), '/shop/')}items/7`);
    await expectText(page, 'h1', expected);
    assert.deepEqual(page.problems, []);
  }
  const page = await openApp(
    `${(await project.serve(t, ['--mode', 'qa', '--base', '/shop/'])).url}shop/items/7`,
  );
  await expectText(page, 'h1', 'qa');
  assert.deepEqual(page.problems, []);
});
