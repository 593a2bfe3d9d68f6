// What the check learns from the rest of an app. «» marks the place of each error.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { aurelia1Dialect } from '../aurelia1/dialect.ts';
import { aurelia2Dialect } from '../aurelia2/dialect.ts';
import { definitionsOfFile } from '../core/check/app/plugins.ts';
import { kitDir } from '../core/project/kit.ts';
import { describeMistakes } from '../core/project/places.ts';
import { assertApp, check } from './view-support.js';

const typescript = 7;
const framework = `import { PLATFORM, bindable, customElement, inlineView, noView, processContent, templateController, useView, valueConverter } from 'aurelia-framework';`;

test('Aurelia 1: global resources, features, routes and composed views', () =>
  assertApp(
    'aurelia1',
    {
      'src/main.ts': `${framework}
        export function configure(aurelia: any) {
          aurelia.use.feature(PLATFORM.moduleName('resources/index'));
          aurelia.setRoot(PLATFORM.moduleName('app'));
        }`,
      'src/resources/index.ts': `${framework}
        import { Upper } from './all';
        export function configure(config: any) {
          config.globalResources([PLATFORM.moduleName('./badge'), './plain.html', './grid', './hooks'], Upper);
        }`,
      'src/resources/all.ts': "export * from './upper';",
      'src/resources/upper.ts': `${framework}\n@valueConverter('loud') export class Upper { toView(text: string) { return text; } }`,
      'src/resources/base.ts': `${framework}\nexport abstract class Base { @bindable tone = ''; }`,
      'src/resources/badge.ts': `${framework}
        import { Base } from './base';
        @customElement('my-badge') @inlineView(\`<template>\n\\\${tone} \\\${«cuont»}</template>\`)
        export class Badge extends Base { @bindable({ attribute: 'n' }) count = 0; }`,
      'src/resources/plain.html':
        '<template bindable="text, moreText">${moreText} ${«txet»}</template>',
      'src/resources/grid.ts': `${framework}
        @noView @processContent(false) export class MyGridCustomElement {}
        @templateController export class EachRowCustomAttribute {}`,
      'src/resources/hooks.ts':
        'export class ColoursViewEngineHooks { beforeBind(view: any) { view.overrideContext.Colours = {}; } }',
      'src/app.ts': `${framework}
        export class App {
          rows = [{ id: 1 }];
          constructor(private session: { name: string }) {}
          configureRouter(config: any) {
            config.map([
              { route: '', moduleId: PLATFORM.moduleName('./pages/home') },
              { route: 'a', moduleId: PLATFORM.moduleName(«'./pages/bare'») },
              { route: 'b', moduleId: './pages/borrows' },
              { route: 'c', moduleId: './pages/chooses' },
              { route: 'd', moduleId: './pages/unwrapped' },
            ]);
          }
        }`,
      'src/app.html': `\uFEFF<template>
        <my-badge tone.bind="session.name | loud" n.bind="«session»" «count».bind="1"></my-badge>
        <plain more-text="a" «more».bind="1"></plain> \${Colours.red}
        <my-grid><colum name.bind="row.any">\${cell +}</colum></my-grid><p each-row>\${row.any}</p>
        <compose repeat.for="row of rows" view="./part.html"></compose>
        <router-view></router-view>
      </template>`,
      'src/part.html':
        '<template>${row.id} ${session.name} ${$index} ${anything | «luod»}</template>',
      'src/pages/home.ts': 'export class Home { title = 1; }',
      'src/pages/home.html': '<template>${title} ${session.name} ${extra} ${«titel»}</template>',
      'src/pages/bare.ts': 'export class Bare {}',
      'src/pages/borrows.ts': `${framework}\n@useView('./home.html') export class Borrows { extra = 1; }`,
      'src/pages/chooses.ts': "export class Chooses { getViewStrategy() { return 'x'; } }",
      'src/pages/unwrapped.ts': 'export class Unwrapped {}',
      'src/pages/unwrapped.html': '<«h1»>Hello</h1>',
      'src/mail.html': '<html><p>${not a view}<div></html>',
    },
    [
      /Badge has no member "cuont".*"count"/,
      /no bindable "txet".*"text"/,
      /Bare has no view: src\/pages\/bare\.html does not exist/,
      /"n" of <my-badge>.*'number'/,
      /no bindable "count"\. It has n, tone/,
      /no bindable "more"/,
      /"loud"/,
      /"title"/,
      /no <template>/,
    ],
    { typescript },
  ));

test("what a script does out of the compiler's sight draws no word", () =>
  assertApp(
    'aurelia1',
    {
      'src/models.ts': `export class Shape { kind = ''; }
        export class Circle extends Shape { radius = 1; }
        export interface Row { id: number }
        export interface Detail { note?: string }`,
      'src/columns.ts': 'export class Columns { add(key: string) { (this as any)[key] = {}; } }',
      'static/rows.json': '[{ "id": 1, "level": 2 }]',
      'src/app.ts': `import type { Columns } from './columns';
        import type { Row, Shape } from './models';
        export class App { shape!: Shape; columns!: Columns; row!: Row; rows: readonly Row[] = []; }`,
      'src/app.html': `<template><require from="./panel"></require>
        \${shape.radius} \${shape.«raduis»} \${columns.any.thing}
        <p if.bind="row.level">\${row.level}</p> \${row.note || ''} <p if.bind="row.«levle»"></p>
        <panel open.bind="row" rows.bind="rows" accent.bind="row.id & attr" title.translate="Close this" alt.translate="Close"></panel>
        <input value.bind="row.note"><p accent.bind="row.id">\${row.id > 1 ? '<' : '>'}</p>
      </template>`,
      'src/panel.ts': `${framework}\n@noView export class Panel { @bindable open = false; @bindable rows: { id: number }[] = []; }`,
      'src/filled.ts':
        'export class Filled { activate(model: object) { Object.assign(this, model); } }',
      'src/filled.html': '<template>${anything}</template>',
      'src/mixed.ts': 'const mixin = (target: unknown) => {};\n@mixin export class Mixed {}',
      'src/mixed.html': '<template>${anything}</template>',
      'src/old.js': 'export class Old { constructor() { this.a = 1; } }',
      'src/old.html': '<template>${a.b}</template>',
    },
    [/Shape has no member "raduis"/, /Row has no member "levle"/],
    { typescript },
  ));

test("Aurelia 1: installed plugins, web components and the app's own commands", () =>
  assertApp(
    'aurelia1',
    {
      'package.json': { dependencies: { 'shop-widgets': '1' } },
      'node_modules/shop-widgets/package.json': {
        name: 'shop-widgets',
        main: 'index.js',
        peerDependencies: { 'aurelia-framework': '1' },
      },
      'node_modules/shop-widgets/index.js':
        "import{valueConverter as a}from'aurelia-framework';let b=class{};b=a('euro')(b);export{b as c};var MoneyBagValueConverter=function(){};",
      'src/main.js': `import { SyntaxInterpreter } from 'aurelia-templating-binding';
        SyntaxInterpreter.prototype.shortcut = function () {};
        customElements.define('user-cart', class extends HTMLElement {});`,
      'src/user-card.js': 'export class UserCard {}',
      'src/user-card.html': '<template></template>',
      'src/app.css': 'user-cards { display: grid; }',
      'src/app.js': 'export class App {}',
      'src/app.html': `<template><require from="./user-card"></require>
        <user-cart></user-cart><user-cards></user-cards>
        <user-card t.bind="a" validation-errors.bind="errors" ctrl-s.shortcut="any thing" x.«shortcat»="a"></user-card>
        \${a | t | nf | euro | moneyBag | «eruo» & validate & «validat»}
        <ux-dialog><«ux-dialog-bdoy»></ux-dialog-bdoy></ux-dialog>
        <p virtual-repeat.for="each of a" attach-focus.bind="a">\${each}</p>
      </template>`,
    },
    [/"shortcut"/, /"euro"/, /"validate"/, /<ux-dialog-body>/],
    {
      plugins: [
        'aurelia-i18n',
        'aurelia-validation',
        'aurelia-dialog',
        'aurelia-ui-virtualization',
      ],
    },
  ));

test('resources that are registered by computed names may be used anywhere', () =>
  assertApp(
    'aurelia1',
    {
      'src/index.js':
        "export function configure(config) { config.globalResources(['badge'].map((name) => `./${name}`)); }",
      'src/badge.js': 'export class MyBadgeCustomElement {}',
      'src/badge.html': '<template></template>',
      'src/app.js': 'export class App {}',
      'src/app.html': '<template><my-badge></my-badge><«my-badg»></my-badg></template>',
    },
    [/<my-badge>/],
  ));

test('Aurelia 2: registrations, definitions, inline views, routes and plugins', () =>
  assertApp(
    'aurelia2',
    {
      'src/views.d.ts': "declare module '*.html' { const text: string; export default text; }",
      'src/main.ts': `import Aurelia from 'aurelia';
        import * as resources from './resources';
        Aurelia.register(resources);`,
      'src/resources/index.ts': "export * from './defined';\nexport * from './HTMLBox';",
      'src/resources/defined.ts': `import { ValueConverter, bindable, customElement } from 'aurelia';
        import template from './other-name.html';
        @customElement({ name: 'x-one', template, bindables: ['size'] }) export class One { size = 1; }
        @customElement({ name: 'x-two', template: '\\u0061 \${«lable»}' }) export class Two { @bindable label = ''; }
        export class Three { static $au = { type: 'custom-element', name: 'x-three', template: null, capture: true }; }`,
      'src/resources/other-name.html': '${«szie»}',
      'src/resources/HTMLBox.ts':
        "import { bindable } from 'aurelia';\nexport class HTMLBox { @bindable({ set: Number }) widthInPx = 1; }",
      'src/resources/HTMLBox.html': '<bindable name="extra"></bindable>${extra} ${widthInPx}',
      'src/twice.ts':
        "import { ValueConverter } from 'aurelia';\nValueConverter.define('twice', class { toView(n: number) { return n * 2; } });",
      'src/bare.ts': 'export class Bare {}',
      'src/lazy.ts': 'export class Lazy {}',
      'src/app.ts': `import { Bare } from './bare';
        import { One } from './resources';
        export class App {
          static routes = [{ path: 'a', component: «Bare» }, { path: 'b', component: «import('./lazy')» }, One];
          text = '';
        }`,
      'src/app.html': `<x-one size.bind="«text»"></x-one><x-two «labl».bind="text"></x-two><x-three any.bind="text"></x-three>
        <html-box width-in-px.bind="text" extra.bind="1 | twice"></html-box>
        <a load="route: a; params.bind: { id: «txet» }" t="key" t-params.bind="{ text }">\${text | t | «dff» & validate}</a>
        <au-viewport></au-viewport><«au-veiwport»></au-veiwport>`,
    },
    [
      /Two has no member "lable"/,
      /One has no member "szie"/,
      /src\/bare\.html/,
      /src\/lazy\.html/,
      /'string'.*'number'/,
      /"label"/,
      /"text"/,
      /"df"/,
      /<au-viewport>/,
    ],
    { typescript, plugins: ['@aurelia/router', '@aurelia/i18n', '@aurelia/validation-html'] },
  ));

test("a plugin's own views, and those of the app that it is developed in", () =>
  assertApp(
    'aurelia1',
    {
      'package.json': { name: 'my-plugin', main: 'dist/index.js' },
      'src/index.ts':
        "export function configure(config: any) { config.globalResources('./hello'); }",
      'src/hello.ts': `${framework}\nexport class Hello { @bindable who = ''; }`,
      'src/hello.html': '<template>${«woh»}</template>',
      'dev-app/app.ts': 'export class App {}',
      'dev-app/app.html': '<template><hello who.bind="«1»"></hello></template>',
    },
    [/"who"/, /'number'.*'string'/],
    { typescript },
  ));

const app = {
  'src/app.ts': 'export class App { user = { name: 1 }; }',
  'src/app.html': '<template>\n\n<p>${usr.name}</p></template>',
};

test('with strict null checks, an argument cannot be left out', () =>
  assertApp(
    'aurelia1',
    {
      'src/app.ts': 'export class App { pick(id: number) {} }',
      'src/app.html': '<template>${«pick»()}</template>',
    },
    [/Expected 1 argument/],
    { typescript },
  ));

test('a view-model is read however its decorators are formatted', () =>
  assertApp(
    'aurelia1',
    {
      'src/app.ts': `import { bindable, inject } from 'aurelia-framework'
        @inject(
          Element,
        )
        export class App {
          @bindable one?: () => void
          @bindable two = 2
        }`,
      'src/app.html': '<template>${«tow»}</template>',
    },
    [/"two"/],
    { typescript },
  ));

test('a member that the script sets and does not declare is one error, in the script', async () => {
  const { views, types } = await check(
    'aurelia1',
    {
      'src/app.ts': 'export class App { attached() { this.late = 1; } }',
      'src/app.html': '<template>${late}</template>',
    },
    { typescript },
  );
  assert.deepEqual(views, []);
  assert.match(types, /app\.ts.*'late'/);
});

test('an error has one form', async () => {
  const { views } = await check('aurelia1', app, { typescript });
  assert.equal(
    describeMistakes(views),
    'src/app.html:3:6  App has no member "usr". Did you mean "user"?\n  3 | <p>${usr.name}</p></template>\n           ~~~',
  );
});

test("with viewErrors 'off', only scripts are checked", async () => {
  const files = { ...app, 'src/count.ts': "export const count: number = 'one';" };
  const { views, types } = await check('aurelia1', files, {
    typescript,
    settings: { viewErrors: 'off' },
  });
  assert.deepEqual(views, []);
  assert.match(types, /count\.ts.*TS2322/);
});

test("the scripts' errors are those of the project's own tsconfig.json", async () => {
  const { views, types } = await check(
    'aurelia1',
    {
      ...app,
      'base/tsconfig.json': {
        compilerOptions: {
          strict: true,
          noUnusedLocals: true,
          module: 'preserve',
          types: [],
          rootDir: '${configDir}/src',
          paths: { '~/*': ['${configDir}/src/*'] },
        },
        exclude: ['${configDir}/src/old'],
      },
      'tsconfig.json': { extends: './base/tsconfig.json' },
      'src/count.ts': "import { App } from '~/app';\nexport const count: number = new App();",
      'src/old/page.ts': "export class Page { count: number = 'one'; }",
      'src/old/page.html': '<template>${count}</template>',
    },
    { typescript },
  );
  assert.equal(views.length, 1);
  assert.deepEqual(types.match(/^\S+ error TS\d+/gm), ['src/count.ts(2,14): error TS2322']);
});

test('when the compiler stops before it checks types, the report says that views were left out', async () => {
  const { types } = await check(
    'aurelia1',
    { ...app, 'src/broken.ts': 'const = ;' },
    { typescript, options: { noEmit: false } },
  );
  assert.deepEqual(
    readdirSync('src').filter((name) => name.endsWith('.js')),
    [],
  );
  assert.match(types, /broken\.ts[^]*the types in views are not checked/);
});

for (const [dialect, files] of [
  [
    aurelia1Dialect,
    ['templating-resources', 'templating-router'].map(
      (name) => `aurelia-${name}/dist/native-modules/aurelia-${name}.js`,
    ),
  ],
  [aurelia2Dialect, ['@aurelia/runtime-html/dist/esm/index.dev.mjs']],
])
  test(`the built-in resources are those that ${files[0].split('/dist')[0]} defines`, () => {
    const { elements, attributes, converters, behaviors } = dialect;
    const listed = [...Object.keys(elements), ...attributes, ...converters, ...behaviors];
    const defined = files
      .flatMap((file) => definitionsOfFile(dialect, join(kitDir, 'node_modules', file)))
      .filter(({ kind, name }) => name && !/^(member|pattern)$/.test(kind));
    assert.ok(defined.length > 20);
    const text = files
      .map((file) => readFileSync(join(kitDir, 'node_modules', file), 'utf8'))
      .join();
    const isQuoted = ({ name }) => text.includes(`'${name}'`) || text.includes(`"${name}"`);
    assert.deepEqual(
      defined
        .filter(isQuoted)
        .map(({ name }) => name)
        .filter((name) => !listed.includes(name)),
      [],
    );
  });
