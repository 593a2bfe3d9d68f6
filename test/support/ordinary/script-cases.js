// Scripts that wait, or whose names and paths a bundler could lose.
import assert from 'node:assert/strict';
import { expectStyle, expectText, openApp } from '../browser.js';

const later = (value) => `await new Promise((done) => setTimeout(done, 5, ${value}))`;
const view = (body) => `<template>${body}</template>`;

function editManifest(project, edit) {
  const manifest = JSON.parse(project.read('package.json'));
  edit(manifest);
  project.write({ 'package.json': JSON.stringify(manifest, null, 2) });
}

function addPackage(project, name, fields, files) {
  const all = { ...files, 'package.json': JSON.stringify({ name, version: '1.0.0', ...fields }) };
  for (const [path, text] of Object.entries(all))
    project.write({ [`node_modules/${name}/${path}`]: text });
  editManifest(project, ({ dependencies }) => (dependencies[name] = '*'));
}

const addPlugin = (project, name) =>
  project.replace(
    'src/main.ts',
    'await aurelia.start();',
    `aurelia.use.plugin('${name}');\nawait aurelia.start();`,
  );
const prepend = (project, file, text) =>
  project.write({ [file]: `${text}\n${project.read(file)}` });
const forAurelia = { peerDependencies: { 'aurelia-framework': '*' } };

export const scriptCases = {
  'a view-model waits for a chain of modules with top-level await': {
    files: {
      'src/cases/waits/rate.js': `export const { rate, more: [extra] } = ${later('{ rate: 2, more: [3] }')}, plain = 1
        export let count = 0
        export function bump() { count++ }
        const hidden = 'h'
        export { hidden as shown }
        export default (function () { return rate })`,
      'src/cases/waits/all.js': "export * from './rate';\nexport { default as get } from './rate';",
      'src/cases/waits/price.ts': `import { rate } from './all';
        export default class Price { static net = rate * 10; }
        export let sum = 0;
        for await (const each of [Promise.resolve(4), 5]) sum += each;`,
    },
    imports: `import Price, { sum } from './waits/price';
      import { bump, count, extra, get, plain, shown } from './waits/all';
      const early = [Price.net, sum, extra, plain, shown, get()];`,
    value: '[early, (bump(), count), Price.name]',
    shows: '20,9,3,1,h,2,1,Price',
  },
  'main, a lazy page, a resource and a package may wait': {
    files: {
      'src/cases/waits/slow-tag.ts': `export { plain } from './rate';\nconst word = ${later("'element'")};\nexport class SlowTag { word = word; }`,
      'src/cases/waits/slow-tag.html': view('${word}'),
      'src/cases/waits/slow.ts': `const word = ${later("'converter'")};\nexport class SlowValueConverter { toView() { return word; } }`,
    },
    prepare(project) {
      addPackage(
        project,
        'waits',
        { type: 'module', sideEffects: false },
        {
          'index.js': "export { word } from './word.js';",
          'word.js': `export const word = ${later("'package'")};`,
        },
      );
      addPackage(project, 'waiting-plugin', forAurelia, {
        'index.js': "export function configure(config) { config.globalResources('./late-tag'); }",
        'late-tag.js': `const word = ${later("'plugin'")};\nexport class LateTag { word = word; }`,
        'late-tag.html': view('${word}'),
      });
      addPlugin(project, 'waiting-plugin');
      prepend(project, 'src/main.ts', `window.mainWaited = ${later("'main'")};`);
      prepend(project, 'src/pages/items/items.ts', `${later(0)};`);
    },
    imports: "import { word } from 'waits';\nconst early = word;",
    value: '[window.mainWaited, early]',
    requires: ['./waits/slow-tag', './waits/slow'],
    markup: ' <slow-tag></slow-tag> ${0 | slow} <late-tag></late-tag>',
    shows: 'main,package element converter plugin',
  },
  'import() and the loader wait, and pass a rejection on': {
    files: {
      'src/cases/waits/late.ts': `export const word = ${later("'late'")};`,
      'src/cases/waits/refused.ts': "await Promise.reject(new Error('refused'));\nexport {};",
      'src/cases/waits/denied.ts': "await Promise.reject(new Error('denied'));\nexport {};",
      'src/cases/waits/door.ts': "import './denied';\nexport class Door {}",
      'src/cases/waits/door.html': view('door'),
    },
    imports: "import { Container, Loader, PLATFORM } from 'aurelia-framework';",
    value: `[(await import('./waits/late')).word,
      await import('./waits/refused').catch((error) => error.message),
      await Container.instance.get(Loader).loadModule(PLATFORM.moduleName('./waits/door')).catch((error) => error.message)]`,
    shows: 'late,refused,denied',
  },
  'a plugin that declares no side effects has its element and its stylesheet': {
    prepare(project) {
      addPackage(
        project,
        'pure-plugin',
        { ...forAurelia, sideEffects: false },
        {
          'index.js': `import { PLATFORM } from 'aurelia-framework';\nimport './mark.js';
          export function configure(config) { config.globalResources(PLATFORM.moduleName('./pure-tag')); }`,
          'mark.js': "window.pureMark = 'marked';",
          'pure-tag.js': 'export class PureTag { word = window.pureMark; }',
          'pure-tag.html': view('${word}'),
        },
      );
      addPackage(
        project,
        'pure-widgets',
        { sideEffects: ['./other.js'] },
        {
          'index.js': "import './look.css';\nexport { size } from './size.js';",
          'size.js': 'export const size = 3;',
          'look.css': 'pure-tag { order: 6 }',
        },
      );
      addPlugin(project, 'pure-plugin');
    },
    imports: "import { size } from 'pure-widgets';",
    value: 'size',
    markup: '<pure-tag></pure-tag>',
    shows: '3marked',
    check: (page) => expectStyle(page, 'pure-tag', 'order', '6'),
  },
  'an app that declares no side effects runs what it imports': {
    files: {
      'src/cases/effects/run.ts': "import './look.css';\nwindow.effectRan = 'ran';",
      'src/cases/effects/look.css': 'u[title=effect] { order: 7 }',
    },
    prepare: (project) => editManifest(project, (manifest) => (manifest.sideEffects = false)),
    imports: "import './effects/run';",
    value: 'window.effectRan',
    markup: '<u title="effect"></u>',
    shows: 'ran',
    check: (page) => expectStyle(page, 'u[title=effect]', 'order', '7'),
  },
  'classes keep their names beside others of that name, and globals': {
    files: {
      'src/cases/names/one.ts':
        'export class Order {}\nexport class Request {}\nexport const Cart = class {};\nexport const Node = class { static make() { return new Node(); } };',
      'src/cases/names/two.ts':
        "import { transient } from 'aurelia-framework';\nexport default class Order {}\n@transient() export class Cart {}",
      'src/cases/names/three.js': 'class Order {}\nfunction Cart() {}\nexport { Order, Cart };',
    },
    imports: `import * as one from './names/one';
      import Order, { Cart } from './names/two';
      import * as three from './names/three';`,
    value:
      '[one.Order, Order, three.Order, one.Request, Request, one.Cart, Cart, three.Cart, one.Node, Node].map((each) => each.name)',
    shows: 'Order,Order,Order,Request,Request,Cart,Cart,Cart,Node,Node',
  },
  "an ES5 plugin's classes are found by their names": {
    prepare(project) {
      addPackage(
        project,
        'es5-plugin',
        { keywords: ['aurelia'] },
        {
          'index.js': `var ShoutValueConverter = (function () {
            function ShoutValueConverter() {}
            ShoutValueConverter.prototype.toView = function (text) { return text.toUpperCase(); };
            return ShoutValueConverter;
          })();
          var TwiceValueConverter = function () { this.toView = function (text) { return text + text; }; };
          exports.configure = function (config) {
            config.globalResources([ShoutValueConverter, TwiceValueConverter, require('./dot')]);
          };`,
          'dot.js':
            "module.exports = function DotValueConverter() { this.toView = function (text) { return text + '.'; }; };",
        },
      );
      addPlugin(project, 'es5-plugin');
    },
    markup: "${'ho' | shout | twice | dot}",
    shows: 'HOHO.',
  },
  'process.env holds the constants, however it is read': {
    imports: `const { SHOP, OTHER = 'unset', NODE_ENV } = process.env;
      const env = process.env;
      const read = (name: string) => process.env[name];`,
    value: `[SHOP, OTHER, process.env['SHOP'], read('SHOP'), env.SHOP, { ...process.env }.SHOP,
      NODE_ENV === process.env.NODE_ENV]`,
    shows: 'a "b",unset,a "b",a "b",a "b",a "b",true',
  },
  'import() and require() follow a path that is put together': {
    files: {
      'src/cases/words/de.json': '{ "hello": "Hallo" }',
      'src/cases/words/fr.json': '{ "hello": "Salut" }',
      'src/cases/steps/first.ts': "export const step = 'one';",
      'src/cases/steps/second/index.js': `export const step = ${later("'two'")};`,
      'src/cases/steps/first.spec.ts': "import 'not-installed';",
      'src/cases/units/metre.js': "export const sign = 'm';",
    },
    fields: "tongue = 'de'; first = 'first'; second = 'second'; unit = 'metre';",
    value: `[(await import(\`./words/\${this.tongue}.json\`)).default.hello,
      (await import(\`./steps/\${this.first}\`)).step,
      (await import('./steps/' + this.first + '.js')).step,
      (await import(\`cases/steps/\${this.second}\`)).step,
      require(\`./units/\${this.unit}\`).sign,
      await import(\`./words/\${this.first}.json\`).catch((error) => error.message)]`,
    shows: "Hallo,one,one,two,m,Cannot find module './words/first.json'",
  },
  'PLATFORM.moduleName follows an id that is put together': {
    files: {
      'src/cases/panels/news.ts': "export class News { word = 'news'; }",
      'src/cases/panels/news.html': view('${word}'),
      'src/cases/notes/news.html': view(' note'),
    },
    imports: "import { PLATFORM } from 'aurelia-framework';",
    fields:
      "kind = 'news'; panel = PLATFORM.moduleName(`./panels/${this.kind}`); note = PLATFORM.moduleName('cases/notes/' + this.kind + '.html');",
    markup: '<compose view-model.bind="panel"></compose><compose view.bind="note"></compose>',
    shows: 'news note',
  },
  'a lazy page that failed to load is fetched again': {
    async check(home) {
      const page = await openApp(home.url());
      const link = (name) => page.getByRole('link', { name, exact: true });
      let failures = 0;
      await page.route(/items[^?]*\.[jt]s|aurelia-batches/, (route) => (failures++, route.abort()));
      const logged = page.waitForEvent('console', (message) => /app-router/.test(message.text()));
      await link('Items').click();
      await logged;
      assert.ok(failures > 0, 'nothing was fetched');
      await page.unrouteAll();
      await page.evaluate(() => {
        history.pushState(null, '', 'nowhere');
        dispatchEvent(new PopStateEvent('popstate'));
      });
      await expectText(page, 'h1', /not found/i);
      await link('Items').click();
      await link('Item 7').waitFor({ timeout: 10_000 });
      await page.close();
    },
  },
};
