// Code as people write it. Each case becomes an element, which must come to show `shows`.
import assert from 'node:assert/strict';
import { backgroundWidth, png } from '../fixtures.js';
import { fileCases } from './file-cases.js';
import { reportedCases } from './reported-cases.js';
import { scriptCases } from './script-cases.js';

const view = (body, ...ids) =>
  `<template>${ids.map((id) => `<require from="${id}"></require>`).join('')}${body}</template>`;
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>';
const widthOf = (page, selector) =>
  page.locator(selector).evaluate((image) => image.decode().then(() => image.naturalWidth));
const fontLoads = (family) => async (page) =>
  assert.deepEqual(
    await page.evaluate(
      (name) =>
        document.fonts
          .load(`1em ${name}`, 'a\uf000')
          .then((faces) => [...new Set(faces.map(({ status }) => status))]),
      family,
    ),
    ['loaded'],
  );

/** `imports` and `value` make the element's script, and `markup` and `requires` its view. `prepare` changes the project. */
export const cases = {
  ...scriptCases,
  ...fileCases,
  ...reportedCases,
  'a comment does not change what a namespace import is': {
    files: {
      'src/cases/api.js': "export default function api() {}\nexport const size = 'the export';",
    },
    imports: "import * as api from './api';\n// Ask the api (cached)\nconst tip = 'new api';",
    fields: 'tip = tip;',
    value: 'api.size',
    shows: 'the export',
  },
  'a comment or a string points at no file, and names no module': {
    imports: `// new URL('./gone.svg', import.meta.url)
      /* PLATFORM.moduleName('./gone'); import './gone.css'; require('./gone') */
      const sample = "new URL('./gone.svg', import.meta.url)";`,
    value: 'sample',
    shows: "new URL('./gone.svg', import.meta.url)",
  },
  "the app's own useView, moduleName and plugin are its own": {
    files: {
      'src/cases/compact.ts': "throw new Error('Nothing imports this.');\nexport {};",
      'src/cases/table.ts':
        'const same = (text: string) => text;\nexport const table = { useView: same, inlineView: same, moduleName: same, globalResources: same, mapUnknownRoutes: same, plugin: same };',
    },
    imports: "import { table } from './table';",
    value: `[table.useView('compact'), table.useView('./compact'), table.moduleName('./compact'), table.globalResources('gone'),
      table.mapUnknownRoutes('gone'), table.plugin('gone'), table.inlineView('<img src="./gone.png">').length]`,
    shows: 'compact,./compact,./compact,gone,gone,gone,22',
  },
  'a folder of the app may be called @types': {
    files: { 'src/cases/@types/kind.ts': "export const kind = 'a value';" },
    imports: "import { kind } from './@types/kind';",
    value: 'kind',
    shows: 'a value',
  },
  'an address in srcset may hold commas': {
    files: { 'src/cases/one.svg': svg },
    markup:
      '<picture><source media="print" srcset="https://img.example/w_20,h_20/a.png 1x, ./one.svg 2x"><img class="one" srcset="./one.svg,, ./one.svg 1x"></picture>',
    async check(page) {
      assert.match(
        await page.locator('source[media=print]').getAttribute('srcset'),
        /^https:\/\/img\.example\/w_20,h_20\/a\.png 1x, \S*assets\/one-\w{10}\.svg 2x$/,
      );
      assert.equal(await widthOf(page, 'img.one'), 5);
    },
  },
  'an alias gives one module to a script and a view': {
    files: {
      'src/shared/parts/badge.ts':
        'export class Badge { static made = 0; constructor() { Badge.made++; } }',
      'src/shared/parts/badge.html': view('badge', '@parts/badge.css'),
      'src/shared/parts/badge.scss':
        "@use '@parts/tokens'; badge { order: tokens.$order; display: block; background: url('@parts/dot.png') }",
      'src/shared/parts/_tokens.scss': '$order: 4;',
      'src/shared/parts/dot.png': png,
    },
    imports: "import { Badge } from '@parts/badge';",
    value: 'Badge.made',
    requires: ['@parts/badge'],
    markup: '<badge></badge>',
    shows: '1badge',
    check: async (page) => assert.equal(await backgroundWidth(page, 'badge'), 3),
  },
  'an alias may lead out of src/': {
    files: {
      'lib/tag.ts': "export class Tag { word = 'outside'; }",
      'lib/tag.html': view('${word}'),
    },
    requires: ['#lib/tag'],
    markup: '<tag></tag>',
    shows: 'outside',
  },
  'Sass finds a font through ~': {
    files: {
      'src/icons.scss':
        "$fa-font-path: '~font-awesome/fonts';\n@import '~font-awesome/scss/font-awesome';",
    },
    requires: ['icons.scss'],
    check: fontLoads('FontAwesome'),
  },
  'a package whose main file is a stylesheet': {
    imports: "import '@fontsource/roboto';",
    check: fontLoads('Roboto'),
  },
  'an imported picture, and a file as text': {
    files: {
      'src/cases/logo.svg': svg,
      'src/shared/parts/logo.svg': svg,
      'src/cases/note.md': 'raw',
    },
    imports: "import logo from './logo.svg'; import note from './note.md?raw';",
    fields: "logo = logo; other = new URL('@parts/logo.svg', import.meta.url).href;",
    value: 'note',
    markup:
      '<img id="logo" src.bind="logo"><img id="other" src.bind="other"><img id="rooted" src="/favicon.svg">',
    shows: 'raw',
    async check(page) {
      assert.deepEqual([await widthOf(page, '#logo'), await widthOf(page, '#other')], [5, 5]);
      assert.ok(await widthOf(page, '#rooted'));
    },
  },
  'a module worker that imports': {
    files: {
      'src/cases/sum.ts':
        "import { add } from 'shared/add'; import next from 'dual';\npostMessage(add(2, 3) + next() + EDITION);",
      'src/shared/add.ts': 'export const add = (a: number, b: number) => a + b;',
    },
    value:
      "await new Promise((done) => (new Worker(new URL('./sum.ts', import.meta.url), { type: 'module' }).onmessage = ({ data }) => done(data)))",
    shows: '9',
  },
  'a script that is fetched by its address brings what it imports': {
    imports: "import Summer from './sum.ts?worker';",
    value:
      "[(await import(/* @vite-ignore */ /* webpackIgnore: true */ new URL('only-exports/lib/star.mjs', import.meta.url).href)).default, await new Promise((done) => (new Summer().onmessage = ({ data }) => done(data)))]",
    shows: 'star exported,9',
  },
  "a package's browser build, imported late": {
    value: "(await import('nanoid')).nanoid(7).length",
    shows: '7',
  },
  'a package with only exports': {
    imports:
      "import { word } from 'only-exports/words'; import star from 'only-exports/icons/star';",
    value: "word + ' ' + star",
    shows: 'exported star exported',
  },
  'an ES module with a define of its own': {
    imports: "import word from 'own-define';",
    value: 'word',
    shows: 'not-amd',
  },
  "the browser field, and Node's globals": {
    imports: "import word from 'browser-field';",
    value: 'word',
    shows: 'pagetrue',
  },
  'a package with two builds is there once': {
    imports: "import next from 'dual'; import { next as theirs } from 'dual-user';",
    value: '[next(), theirs(), next()].join()',
    shows: '1,2,3',
  },
  'UMD, AMD and compiled CommonJS': {
    imports:
      "import * as umd from 'umd';\nimport amd from 'amd-only'; import first, { named } from 'transpiled';",
    value: "((umd.options = { mark: '!' }), [umd.name(), amd, first, named].join())",
    shows: 'umd!,amd part,default,named',
  },
  "a linked package shares the app's Aurelia": {
    imports: "import { Container } from 'aurelia-framework'; import * as linked from 'linked';",
    value: 'linked.Container === Container',
    requires: ['linked/linked-view.html'],
    markup: '<linked-view></linked-view>',
    shows: 'truelinked view',
  },
  'JavaScript and CommonJS in a TypeScript project': {
    files: {
      'src/cases/plain.js':
        "import { bindable } from 'aurelia-framework'; import { word } from './common';\nexport class Plain { @bindable mark; word = word + require('dual-user').next.length; }",
      'src/cases/plain.html': view('${word}${mark}'),
      'src/cases/common.js': "exports.word = require('./data.json').word;",
      'src/cases/data.json': '{ "word": "plain" }',
    },
    requires: ['./plain'],
    markup: '<plain mark="!"></plain>',
    shows: 'plain0!',
  },
  'a namespace import can be called': {
    imports: "import * as moment from 'moment';",
    value: 'moment(0).utc().year()',
    shows: '1970',
  },
  'there is one moment': {
    imports: "import moment from 'moment'; import 'moment/locale/de';",
    value: "moment.utc(0).locale('de').format('MMMM')",
    shows: 'Januar',
  },
  'imports run in order': {
    files: {
      'src/cases/set-jquery.ts': "import jQuery from 'jquery';\nObject.assign(window, { jQuery });",
    },
    imports: "import './set-jquery'; import 'bootstrap';",
    value: 'typeof window.jQuery.fn.modal',
    shows: 'function',
  },
  'Kendo UI, through its bridge': {
    markup: '<button ak-button>Kendo</button>',
    shows: 'Kendo',
    check: (page) => page.waitForSelector('button.k-button', { timeout: 5000 }),
  },
  'ids with no PLATFORM.moduleName': {
    files: {
      'src/stamp.ts': 'export class Stamp {}',
      'src/stamp.html': view('stamped'),
      'src/cases/told.ts': 'export class Told {}',
      'src/cases/told.html': view('told'),
    },
    fields: "shown = { viewModel: 'cases/told' };",
    markup: '<stamp></stamp> <compose view-model.bind="shown.viewModel"></compose>',
    shows: 'stamped told',
  },
  'ids that are put together at run time': {
    files: {
      'src/widgets/clock.ts': 'export class Clock {}',
      'src/widgets/clock.html': view('clock'),
      'src/widgets/deep/note.html': view('note'),
    },
    fields: "kind = 'clock';",
    markup:
      '<compose view-model="widgets/${kind}"></compose> <compose view="widgets/deep/${\'note\'}.html"></compose> <old-tag></old-tag>',
    shows: 'clock note old plugin',
  },
  'an inline view is scoped': {
    files: {
      'src/cases/inline.ts': `import { inlineView } from 'aurelia-framework';\n@inlineView(\`${view('\n<i id="inline" class="mark">inline</i>', './inline.css')}\`)\nexport class Inline {}`,
      'src/cases/inline.css': '.mark { order: 8 }',
    },
    requires: ['./inline'],
    markup: '<inline></inline>',
    shows: 'inline',
    check: async (page) =>
      assert.match(
        await page.locator('#inline').evaluate((i) => i.className + getComputedStyle(i).order),
        /^inline__mark_\w+8$/,
      ),
  },
  "ids from the project's folder": {
    files: {
      'src/cases/rooted.ts': "export const word = 'rooted';",
      'src/cases/rooted-view.html': view(' and rooted'),
    },
    imports:
      "import { word } from 'node_modules/editor/by-path.js'; import * as own from 'src/cases/rooted';",
    value: '[word, own.word]',
    requires: ['node_modules/editor/by-path.html', 'src/cases/rooted-view.html'],
    markup: ' <by-path></by-path><rooted-view></rooted-view>',
    shows: 'by path,rooted view by path and rooted',
  },
  'a namespace import of UMD that webpack made': {
    files: {
      'src/cases/passed.ts':
        "import * as Client from 'webpack-umd';\nexport const Passed = Client;",
    },
    imports:
      "import * as Client from 'webpack-umd'; import * as named from 'webpack-umd/named'; import { Passed } from './passed';",
    value: '[new Client().word, Client.kind, named.word, new Passed().word]',
    shows: 'client,static,named,client',
  },
  "a package names a loader for a script's address": {
    imports: "import { mode } from 'editor/resolver';",
    value: 'await (await fetch(mode)).text()',
    shows: 'var modeX = 1;',
  },
  'loaders for text, data, styles and workers': {
    files: {
      'src/cases/place.geojson': '{ "type": "Point" }',
      'src/cases/loaded.css': '#loaded { order: 3 }',
      'src/cases/bare.html': view('bare'),
    },
    imports: `import note from '!!raw-loader!./note.md'; import place from 'json-loader!./place.geojson';
      import 'style-loader!css-loader!./loaded.css'; import Summer from 'worker-loader!./sum';`,
    value: `[note, require('raw-loader!./note.md').default, place.type, require('./bare.html'), require('./bare.html').default.length,
      getComputedStyle(document.querySelector('#loaded')).order, /logo-\\w+\\.svg$/.test(require('url-loader?limit=1!./logo.svg')),
      await new Promise((done) => (new Summer().onmessage = ({ data }) => done(data)))]`,
    markup: '<u id="loaded"></u>',
    shows: 'raw,raw,Point,<template>bare</template>,25,3,true,9',
  },
  'loaders for classic scripts': {
    imports: `import 'script-loader!editor/global.js'; import 'expose-loader?exposes=Shown.part!editor/part';
      import legacy from 'imports-loader?jq=jquery,this=>window,flag=>7!exports-loader?Legacy!editor/legacy';`,
    value: '[window.ranAsScript, window.Shown.part, legacy]',
    shows: 'script,part,function true 7 part',
  },
  'require.context, and require in a view': {
    files: {
      'src/cases/all/a.ts': "export const word = 'a';",
      'src/cases/all/deep/b.ts': "export const word = 'b';",
      'src/cases/all/c.md': '',
    },
    imports: "const all = require.context('./all', true, /^\\.\\/.*\\.ts$/);",
    value: 'all.keys().map((key) => key + all(key).word)',
    markup: '<!-- aurelia-kit-ignore --><img id="required" src="${require(\'./logo.svg\')}">',
    shows: './a.tsa,./deep/b.tsb',
    check: async (page) => assert.equal(await widthOf(page, '#required'), 5),
  },
  'text that is not ASCII': {
    files: { 'src/cases/accent.css': 'q::before { content: "ü→" }' },
    imports: "import letters from 'letters';",
    value: "Object.keys(letters) + 'é😀'",
    requires: ['./accent.css'],
    markup: '<q>ñ</q>',
    shows: 'À,Āé😀ñ',
    check: async (page) =>
      assert.equal(
        await page.locator('q').evaluate((q) => getComputedStyle(q, '::before').content),
        '"ü→"',
      ),
  },
  "the sass setting, and node-sass's compound @extend": {
    files: {
      'theme/_palette.scss': '$tone: 2;',
      'src/cases/themed.scss':
        "@use 'palette';\n@use 'node_modules/editor/old';\n.mended { flex-grow: palette.$tone * $given }",
    },
    requires: ['./themed.css'],
    markup: '<s class="mended"></s>',
    check: async (page) =>
      assert.deepEqual(
        await page.locator('s').evaluate((s) => {
          const { order, zIndex, flexGrow } = getComputedStyle(s);
          return [order, zIndex, flexGrow];
        }),
        ['6', 'auto', '10'],
      ),
  },
  JSX: {
    files: {
      'src/cases/h.ts': 'export const h = (tag: string, _: null, text: string) => tag + text;',
      'src/cases/typed.tsx': "import { h } from './h';\nexport const typed: string = <b>1</b>;",
      'src/cases/untyped.jsx': "import { h } from './h';\nexport const untyped = <i>2</i>;",
      'src/cases/in-js.js': "import { h } from './h';\nexport const inJs = <u>3</u>;",
    },
    imports:
      "import { typed } from './typed'; import { untyped } from './untyped'; import { inJs } from './in-js';",
    value: '[typed, untyped, inJs]',
    shows: 'b1,i2,u3',
  },
  constants: {
    value: "[process.env.SHOP, EDITION + 1, process.env.OTHER ?? 'unset'].join()",
    shows: 'a "b",4,unset',
  },
  'globals, prepend and shims': {
    files: { 'second.js': "order.push('second');" },
    imports: "import classic from 'classic';",
    value: '[window.ranBeforeMain, classic.word].join()',
    shows: 'first,second,function,shimmed function',
  },
  copy: {
    files: { 'words/de/a b.json': '"Hallo"', 'notes/one.txt': 'one', 'notes/two.md': 'two' },
    value:
      "await Promise.all(['locales/de/a b.json', 'texts/one.txt'].map((url) => fetch(url).then((reply) => reply.text())))",
    shows: '"Hallo",one',
  },
  replace: {
    files: {
      'config/api.json': '{ "name": "real" }',
      'config/api.mock.json': '{ "name": "mock" }',
    },
    imports: "import api from '../../config/api.json';",
    value: 'api.name',
    shows: 'mock',
  },
};
