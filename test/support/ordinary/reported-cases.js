// Kinds of input that people have reported in Aurelia's, Vite's and webpack's trackers.
import assert from 'node:assert/strict';
import { expectStyle } from '../browser.js';
import { backgroundWidth, png } from '../fixtures.js';
import { eventually } from '../shell.js';

/** Installs a package of these files. */
const installing = (name, manifest, files) => (project) => {
  const json = JSON.parse(project.read('package.json'));
  json.dependencies[name] = '*';
  project.write({
    'package.json': JSON.stringify(json, null, 2),
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...manifest }),
    ...Object.fromEntries(
      Object.entries(files).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
    ),
  });
};
const showsPicture = (selector) => async (page) =>
  assert.ok((await backgroundWidth(page, selector)) > 0);

export const reportedCases = {
  '.env files reach the settings, the most specific last': {
    files: {
      '.env': 'ENV_A=base\nENV_B=base\nENV_SECRET=hidden',
      '.env.local': 'ENV_B="local # one"',
    },
    value: '[process.env.ENV_A, process.env.ENV_B, JSON.stringify(process.env).includes("hidden")]',
    shows: 'base,local # one,false',
  },
  'import.meta.env': {
    files: { '.env.production': 'VITE_WORD=prod', '.env.development': 'VITE_WORD=dev' },
    imports: 'const env = import.meta.env;',
    value: `[import.meta.env.VITE_WORD === (import.meta.env.DEV ? 'dev' : 'prod'), env.PROD === !env.DEV,
      import.meta.env.BASE_URL, typeof import.meta.env.VITE_UNSET, typeof env.ENV_SECRET]`,
    shows: 'true,true,/shop/,undefined,undefined',
  },
  'a small SVG sprite that a script imports': {
    files: {
      'src/cases/icons.svg':
        '<svg xmlns="http://www.w3.org/2000/svg"><symbol id="box"><rect width="7" height="7"/></symbol></svg>',
    },
    imports: "import icons from './icons.svg';",
    fields: 'icon = `${icons}#box`;',
    markup: '<svg><use id="imported-sprite" href.bind="icon & attr"></use></svg>',
    check: (page) =>
      eventually(async () =>
        assert.equal(
          await page.locator('#imported-sprite').evaluate((use) => use.getBBox().width),
          7,
        ),
      ),
  },
  'a url() with escapes, from a folder with brackets': {
    files: {
      'src/cases/(odd) [one]/look.css': '#escaped { background: url(dot%5Bwide%5D%20a.png) }',
      'src/cases/(odd) [one]/dot[wide] a.png': png,
    },
    requires: ['./(odd) [one]/look.css'],
    markup: '<i id="escaped"></i>',
    check: showsPicture('#escaped'),
  },
  'image-set() with bare strings': {
    files: {
      'src/cases/set.css':
        '#set { background-image: image-set("./set-1.png" 1x,"./set-2.png" 2x) }',
      'src/cases/set-1.png': png,
      'src/cases/set-2.png': png,
    },
    requires: ['./set.css'],
    markup: '<i id="set"></i>',
    check: showsPicture('#set'),
  },
  'the order of layers, stated in another stylesheet': {
    files: {
      'src/cases/layers.css': '@layer low, high;',
      'src/cases/layered.css':
        '@layer high { #layered { order: 2 } } @layer low { #layered { order: 1 } }',
    },
    imports: "import './layers.css';\nimport './layered.css';",
    markup: '<i id="layered"></i>',
    check: (page) => expectStyle(page, '#layered', 'order', '2'),
  },
  'an @import into a layer, after the statement of layers': {
    files: {
      'src/cases/into.css':
        "@layer under, over;\n@import './over.css' layer(over) supports(display: grid);\n@layer under { #into { order: 1 } }",
      'src/cases/over.css': '#into { order: 3 }',
    },
    requires: ['./into.css'],
    markup: '<i id="into"></i>',
    check: (page) => expectStyle(page, '#into', 'order', '3'),
  },
  "an @import of an address stays first, beside a lazy module's stylesheet": {
    files: {
      'src/cases/near.css': '#far { z-index: 5 }',
      'src/cases/far.css': '@import "./near.css";\n@import url("/remote.css");',
      'static/remote.css': '#far { order: 4 }',
      'src/cases/later.css': '#far { flex-grow: 6 }',
    },
    imports: "import './far.css';",
    value: "(await import('./later.css'), 'loaded')",
    shows: 'loaded',
    markup: '<i id="far"></i>',
    async check(page) {
      for (const [property, value] of Object.entries({ order: 4, 'z-index': 5, 'flex-grow': 6 }))
        await expectStyle(page, '#far', property, String(value));
    },
  },
  'a url() in a stylesheet that is imported as text': {
    files: {
      'src/cases/as-text.css': '#as-text { background: url(./as-text.png) }',
      'src/cases/as-text.png': png,
    },
    imports: `import rules from './as-text.css?inline';
      document.head.append(Object.assign(document.createElement('style'), { textContent: rules }));`,
    markup: '<i id="as-text"></i>',
    check: showsPicture('#as-text'),
  },
  "a stylesheet's address gives it compiled": {
    files: {
      'src/cases/linked.scss': '$n: 8; #linked { order: $n; background: url(./linked.png) }',
      'src/cases/linked.png': png,
    },
    imports: `import href from './linked.scss?url';
      document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));`,
    markup: '<i id="linked"></i>',
    async check(page) {
      await expectStyle(page, '#linked', 'order', '8');
      await showsPicture('#linked')(page);
    },
  },
  'TypeScript that is imported as .js or .mjs': {
    files: {
      'src/cases/spelt.ts': "export const a: string = 'ts';",
      'src/cases/spelt-m.mts': "export const b: string = 'mts';",
    },
    imports: "import { a } from './spelt.js';\nimport { b } from './spelt-m.mjs';",
    value: '[a, b]',
    shows: 'ts,mts',
  },
  'import.meta.glob': {
    files: {
      'src/cases/globbed/a.ts': "export const word = 'a';",
      'src/cases/globbed/b.ts': "export const word = 'b';",
    },
    imports: `const lazy = import.meta.glob('./globbed/*.ts');
      const words = import.meta.glob(['./globbed/*.ts', '!**/a.ts'], { eager: true, import: 'word' });`,
    value: "[Object.keys(lazy), (await lazy['./globbed/a.ts']()).word, Object.values(words)]",
    shows: './globbed/a.ts,./globbed/b.ts,a,b',
  },
  'the imports field, of the app and of a package': {
    files: { 'src/cases/mapped.js': "export default 'own';" },
    prepare(project) {
      const imports = { '#side': { browser: './page.js', default: './server.js' } };
      installing(
        'with-imports',
        { type: 'module', exports: './index.js', imports },
        {
          'index.js': "export { default } from '#side';",
          'page.js': "export default 'page';",
          'server.js': "export default 'server';",
        },
      )(project);
      project.replace('package.json', '{', '{ "imports": { "#cases/*": "./src/cases/*.js" },');
    },
    imports: "import own from '#cases/mapped';\nimport side from 'with-imports';",
    value: '[own, side]',
    shows: 'own,page',
  },
  "a package's browser field, as a table": {
    prepare: installing(
      'with-browser',
      {
        main: 'lib/node.js',
        browser: {
          './lib/node.js': './lib/page.js',
          './lib/disk.js': false,
          './lib/part.js': './lib/page-part.js',
          absent: false,
        },
      },
      {
        'lib/node.js': "module.exports = 'node';",
        'lib/page.js':
          "module.exports = [typeof require('./disk').read, typeof require('absent').x, require('./part')];",
        'lib/disk.js': 'exports.read = 1;',
        'lib/part.js': "module.exports = 'node';",
        'lib/page-part.js': "module.exports = 'page';",
      },
    ),
    imports: "import sides from 'with-browser';",
    value: 'sides',
    shows: 'undefined,undefined,page',
  },
  'a ring of imports through a module that exports its own namespace': {
    files: {
      'src/cases/ring-all.js':
        "import * as all from './ring-all';\nexport { all as default };\nexport function connect() { return 'connected'; }\nexport { early } from './ring-part';",
      'src/cases/ring-part.js':
        "import all from './ring-all';\nexport const early = all.connect();",
    },
    imports: "import all from './ring-all';",
    value: 'all.early',
    shows: 'connected',
  },
  'a default function with no name, called in a ring before its module has run': {
    files: {
      'src/cases/hoisted.js':
        "export { early } from './hoisting';\nexport default function () { return 'hoisted'; }",
      'src/cases/hoisting.js': "import call from './hoisted';\nexport const early = call();",
    },
    imports: "import { early } from './hoisted';",
    value: 'early',
    shows: 'hoisted',
  },
  'JSON that is exported again, or imported with an attribute': {
    files: {
      'src/cases/a.json': '{ "a": "A", "default": "D" }',
      'src/cases/b.json': '["B"]',
      'src/cases/tables.js':
        "import a from './a.json';\nexport { a };\nexport { default as b } from './b.json' with { type: 'json' };",
    },
    imports: "import { a, b } from './tables';",
    value: '[a.a, a.default, b]',
    shows: 'A,D,B',
  },
  'a package of .mjs and .cjs files': {
    prepare: installing(
      'with-endings',
      { module: 'index.mjs' },
      {
        'index.mjs': "import part from './part.cjs';\nexport const word = part.word;",
        'part.cjs': "exports.word = 'both';",
      },
    ),
    imports: "import { word } from 'with-endings';",
    value: 'word',
    shows: 'both',
  },
  'a package whose name ends in .js or .css': {
    prepare(project) {
      installing(
        'dotted.js',
        { main: 'dotted.js' },
        { 'dotted.js': "module.exports = 'dotted';" },
      )(project);
      installing(
        'dotted.css',
        { main: 'dotted.css' },
        { 'dotted.css': '#dotted { order: 9 }' },
      )(project);
    },
    imports: "import word from 'dotted.js';",
    requires: ['dotted.css'],
    value: 'word',
    shows: 'dotted',
    markup: '<i id="dotted"></i>',
    check: (page) => expectStyle(page, '#dotted', 'order', '9'),
  },
  "a scoped plugin's element, whose name is a part of the plugin's own": {
    prepare: installing(
      '@ux/form',
      { main: 'dist/index.js', dependencies: { 'aurelia-framework': '*' } },
      {
        'dist/index.js': "export * from './form/ux-form';",
        'dist/form/ux-form.js': 'export class UxForm {}',
        'dist/form/ux-form.html': '<template>a form</template>',
      },
    ),
    requires: ['@ux/form/form/ux-form'],
    markup: '<ux-form></ux-form>',
    shows: 'a form',
  },
};
