import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readOldApp } from '../../src/migrate/read/recognise.ts';
import { appInMemory } from '../support/app-in-memory.js';
import { jspmApp } from '../support/old-apps.js';

function read(files) {
  const app = appInMemory(files);
  readOldApp(app);
  return app;
}

test('jspm 0.16: packages by their names in the registry, and no guess at an unknown one', () => {
  const app = read(jspmApp);
  assert.deepEqual(app.features, ['webpack', 'babel']);
  assert.deepEqual(app.needs, {
    'aurelia-bootstrapper': '1.0.0',
    'aurelia-framework': '*',
    bootstrap: '3.3.7',
    'font-awesome': '4.6.3',
    jquery: '2.1.4',
    moment: '2.10.6',
    nprogress: '0.2.0',
  });
  assert.deepEqual(app.settings.shims, {
    bootstrap: { deps: ['jquery'] },
    progress: { exports: 'NProgress' },
  });
  assert.deepEqual([...app.removed].sort(), ['build/tasks/build.js', 'config.js', 'gulpfile.js']);
  assert.doesNotMatch(app.page, /<script|jspm/);
});

test('jspm 0.17: several files, two versions of a package, and what cannot be carried over', () => {
  const app = read({
    'package.json': {
      jspm: { directories: { baseURL: 'www' }, dependencies: { late: 'npm:late@^1.0.0' } },
    },
    'www/jspm.browser.js':
      "SystemJS.config({ paths: { 'app/': 'src/', maps: 'https://maps.example/api.js' } });",
    'www/jspm.config.js': `SystemJS.config({ devConfig: { map: { 'plugin-babel': 'npm:systemjs-plugin-babel@0.0.13' } } });
      SystemJS.config({ map: {
        'aurelia-framework': 'npm:aurelia-framework@1.0.0',
        older: 'npm:@shop/grid@1.0.0',
        '@shop/grid': 'npm:@shop/grid@2.0.0',
        jquery: 'github:components/jquery@master',
        fs: 'npm:jspm-nodelibs-fs@0.2.0',
      } });`,
    'www/index.html':
      '<link href="/jspm_packages/github/twbs/bootstrap@3.3.7/css/bootstrap.css">\n<script src="jspm.config.js"></script>\n<script>SystemJS.import("extra")</script>',
    'src/main.js': "import './a.scss!sass';\nSystem.import('b');",
  });
  assert.deepEqual(app.needs, {
    late: '^1.0.0',
    'aurelia-framework': '1.0.0',
    '@shop/grid': '2.0.0',
    older: 'npm:@shop/grid@1.0.0',
    bootstrap: '3.3.7',
  });
  assert.deepEqual(app.aliases, { 'app/*': ['./src/*'] });
  assert.equal(app.page.trim(), '<link href="node_modules/bootstrap/dist/css/bootstrap.css">');
  assert.equal(Object.values(app.settings.copy).includes('node_modules/bootstrap'), true);
  assert.deepEqual(
    Object.keys(app.settings.copy).filter((path) => path.includes('jspm')),
    [],
  );
  for (const line of [
    /holds no version of late/,
    /jspm\.config\.js:6: jquery is github:components\/jquery@master/,
    /jspm\.browser\.js:1: maps led to https:/,
    /index\.html:3: this script used SystemJS/,
    /main\.js:1: \.\/a\.scss!sass needs/,
    /main\.js:2: System\.import needs/,
  ])
    assert.match(app.left.join('\n'), line);
});

test("Babel's options come from the gulp build, in Babel 5's form or Babel 6's", () => {
  for (const [options, names] of [
    ["module.exports = { stage: 2, optional: ['es7.decorators'] };", /^[^,]*flow-strip-types$/],
    [
      "exports.base = () => ({ presets: ['es2015-loose'], plugins: ['transform-function-bind'] });",
      /^[^,]*function-bind$/,
    ],
    [
      "module.exports = (modules) => ({ presets: [['es2015', { modules }]], plugins: ['syntax-flow'] });",
      /^[^,]*flow-strip-types$/,
    ],
  ]) {
    const app = read({
      ...jspmApp,
      'build/babel-options.js': options,
      'src/typed.js': 'let size: number = 1;',
    });
    assert.match([...app.babel.keys()].join(), names);
    assert.doesNotMatch(app.left.join(), /Babel/);
  }
});
