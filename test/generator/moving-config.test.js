// The readers of an old build's configuration, on apps in memory.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { readEnvFiles } from '../../kit/core/project/env-files.ts';
import { copiedFiles, findPublicFile } from '../../kit/core/project/public-files.ts';
import { projectAt } from '../../kit/open/project.ts';
import { formatValue, isWritable } from '../../src/migrate/app/code.ts';
import { evaluateFile } from '../../src/migrate/evaluate/evaluate.ts';
import { readOldApp } from '../../src/migrate/read/recognise.ts';
import { Reading } from '../../src/migrate/evaluate/script.ts';
import { readWebpack } from '../../src/migrate/read/webpack.ts';
import { formatSettings } from '../../src/migrate/write/settings-file.ts';
import { appInMemory } from '../support/app-in-memory.js';
import { folderWith } from '../support/moving.js';

const manifest = (scripts = {}, devDependencies = { webpack: '^4.0.0' }, more = {}) => ({
  version: '1.2.3',
  scripts,
  dependencies: { 'aurelia-framework': '1' },
  devDependencies,
  ...more,
});

function read(files) {
  const app = appInMemory({ 'package.json': manifest(), 'src/main.js': '', ...files });
  readOldApp(app);
  return Object.assign(app, { files, report: app.left.join('\n') });
}

const config = (body, before = '') => `const webpack = require('webpack'), path = require('path');
${before}
module.exports = (env, argv) => ({ ${body} });`;
const defining = (table, before) => config(`plugins: [new webpack.DefinePlugin(${table})]`, before);

/** Runs the settings that the move would write, among the app's files. */
async function settingsOf(app, environment = 'prod', variables = {}) {
  const text = formatSettings(app).replace(
    /import .*'aurelia-kit';/,
    'const defineConfig = (x) => x;',
  );
  const asText = (contents) => (typeof contents === 'string' ? contents : JSON.stringify(contents));
  const files = { 'package.json': manifest(), ...app.files, 'aurelia.config.mjs': text };
  const root = folderWith(
    Object.fromEntries(Object.entries(files).map(([path, each]) => [path, asText(each)])),
  );
  const [cwd, env] = [process.cwd(), { ...process.env }];
  process.chdir(root);
  Object.assign(process.env, variables, readEnvFiles(root, environment));
  try {
    const { default: given } = await import(pathToFileURL(join(root, 'aurelia.config.mjs')));
    return { root, ...(typeof given === 'function' ? given({ environment }) : given) };
  } finally {
    process.chdir(cwd);
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  }
}

const [old, modern] = [{ webpack: '^4.0.0' }, { webpack: '^5.0.0', 'webpack-cli': '^4.0.0' }];
for (const [condition, build, start, tools = old] of [
  ["env === 'production'", 'webpack --env production', 'webpack-dev-server --env development'],
  ["argv.env === 'prod'", 'rimraf dist && webpack --env=prod', 'webpack-dev-server'],
  ["argv.mode === 'production'", 'webpack -p', 'webpack-dev-server --mode development'],
  ['env && env.release', 'webpack --env.release', 'webpack-dev-server'],
  ["env.site === 'eu'", 'webpack --env site=eu', 'webpack serve --env site=here', modern],
  ['env.production', 'webpack --env production', 'webpack serve', modern],
  ["env !== 'dev'", 'webpack', 'webpack-dev-server --env dev'],
  [
    "process.env.TARGET === 'eu'",
    'cross-env TARGET=eu npm run pack',
    'TARGET=x webpack-dev-server',
  ],
  ["process.argv.includes('-p')", 'webpack -p', 'webpack-dev-server'],
  ['env.production', 'au build --env prod', 'au run'],
]) {
  test(`a constant chosen by ${condition}, built with ${build}`, async () => {
    const app = read({
      'package.json': manifest({ build, start, pack: 'webpack' }, tools),
      'webpack.config.js': defining(`{ API: JSON.stringify((${condition}) ? 'live' : 'local') }`),
    });
    assert.deepEqual((await settingsOf(app, 'prod')).constants, { API: 'live' });
    assert.deepEqual((await settingsOf(app, 'dev')).constants, { API: 'local' });
  });
}

test('each environment is read from the file, and with the arguments, of its own script', async () => {
  const app = read({
    'package.json': manifest({
      start: 'nps',
      build: 'nps build',
      'build:staging': 'webpack --config build/webpack.prod.js --env.to=stage',
    }),
    'package-scripts.js': `const { series, crossEnv } = require('nps-utils');
      module.exports = { scripts: { default: 'webpack-dev-server --config build/webpack.dev.js',
        build: { default: series('nps clean', crossEnv('NODE_ENV=production webpack --config build/webpack.prod.js --env.to=live')) } } };`,
    'build/webpack.common.js':
      "module.exports = (to) => ({ plugins: [new (require('webpack').DefinePlugin)({ TO: `'${to}'` })] });",
    'build/webpack.dev.js': "module.exports = require('./webpack.common')('here');",
    'build/webpack.prod.js':
      "const { merge } = require('webpack-merge'); module.exports = ({ to }) => merge(require('./webpack.common')(to), {});",
  });
  for (const [environment, TO] of [
    ['dev', 'here'],
    ['stage', 'stage'],
    ['prod', 'live'],
  ])
    assert.deepEqual((await settingsOf(app, environment)).constants, { TO });
  assert.equal([...app.removed].filter((path) => path.startsWith('build/')).length, 3);
});

test('what each build works out anew is carried over as an expression', async () => {
  const app = read({
    '.env': 'SHOP_KEY=from-file',
    'version.txt': ' seven\n',
    'webpack.config.js': defining(
      `{ STAMP: JSON.stringify(process.env.BUILD || Date.now()), VERSION: JSON.stringify('v' + require('./package.json').version),
        QUOTED: '"' + process.env.SHOP_KEY + '"', FLAG: process.env.BUILD === '7', WORD: JSON.stringify(word()), ...table(), list: { A: '[1]', B: "'b'" } }`,
      `require('dotenv').config();
      const fs = require('fs'), file = path.join(__dirname, 'version.txt');
      function word() { try { return fs.readFileSync(file, 'utf8').trim(); } catch (error) { return 'none'; } }
      function table() { let sum = 0; for (let i = 0; i < 4; i++) sum += i; return { SUM: JSON.stringify(sum) }; }`,
    ),
  });
  app.files['package.json'] = { version: '2.0.0' };
  assert.deepEqual((await settingsOf(app, 'prod', { BUILD: '7' })).constants, {
    STAMP: '7',
    VERSION: 'v2.0.0',
    QUOTED: 'from-file',
    FLAG: true,
    WORD: 'seven',
    SUM: 6,
    'list.A': [1],
    'list.B': 'b',
  });
  assert.ok(Math.abs((await settingsOf(app)).constants.STAMP - Date.now()) < 1e6);
  assert.doesNotMatch(app.report, /webpack\.config/);
});

for (const [value, before] of [
  ['JSON.stringify(git.version())', "const git = new (require('git-plugin'))();"],
  ["JSON.stringify(['a', require('x').y].join())"],
  ["JSON.stringify(env === 'production' ? 1 : 2)"],
  ['JSON.stringify(url)', "let url = 'local'; if (require('x').isLive()) url = 'live';"],
  ['JSON.stringify(all.url)', "const all = {}; require('x').each((name) => { all[name] = 1; });"],
  ['JSON.stringify(__dirname)'],
  ["'window.location.host'"],
  ['process.env.PORT'],
]) {
  test(`${value} is reported, left out, and named by each build`, async (t) => {
    const app = read({ 'webpack.config.js': defining(`{ NAME: ${value}, KNOWN: 1 }`, before) });
    assert.match(app.report, /webpack\.config\.js:3: the constant NAME is not known/);
    const warn = t.mock.method(console, 'warn', () => {});
    assert.deepEqual((await settingsOf(app)).constants, { KNOWN: 1 });
    assert.match(warn.mock.calls[0].arguments[0], /Undefined since the move: NAME\./);
  });
}

test('whatever the evaluator answers is what JavaScript answers', () => {
  const leaves = [
    '0',
    '2',
    "''",
    "'a'",
    "'2'",
    "'`$\\\\'",
    'null',
    'undefined',
    'true',
    'process.env.SET',
    'process.env.UNSET',
    'other()',
  ];
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { depthSize: 'medium', maxDepth: 4 },
      fc.constantFrom(...leaves),
      fc
        .tuple(
          tie('expression'),
          fc.constantFrom(...'+ - < === !== == != && || ??'.split(' ')),
          tie('expression'),
        )
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(
          fc.constantFrom('!', 'typeof ', '-', 'Boolean', 'String', 'JSON.stringify'),
          tie('expression'),
        )
        .map(([before, inner]) => `(${before}(${inner}))`),
      fc
        .tuple(tie('expression'), tie('expression'), tie('expression'))
        .map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      fc.tuple(tie('expression'), tie('expression')).map(([a, b]) => `\`\${${a}}/\${${b}}\``),
    ),
  }));
  const run = (code) =>
    new Function('process', 'other', `return ${code}`)({ env: { SET: 'a' } }, () => 'x');
  let answered = 0;
  fc.assert(
    fc.property(expression, (code) => {
      const reading = new Reading(appInMemory({}));
      const value = evaluateFile('a.js', reading, {}, `module.exports = ${code}`);
      if (!isWritable(value) || reading.notes.length > 0) return;
      answered++;
      assert.ok(
        run(formatValue(value)) === run(code) || Object.is(run(formatValue(value)), run(code)),
      );
    }),
    { numRuns: 3000, seed: 1 },
  );
  assert.ok(answered > 1000);
});

async function published(app, environment) {
  const { root, copy } = await settingsOf(app, environment);
  const project = projectAt(root, environment, { copy });
  const inStatic = app.filesIn('static').map((path) => path.slice('static/'.length));
  return Object.fromEntries(
    [...copiedFiles(project).keys(), ...inStatic].flatMap((path) => {
      const file = findPublicFile(project, path);
      return file ? [[path, project.relativePath(file)]] : [];
    }),
  );
}

test('only what the old build copied is published, and in its own environment', async () => {
  const app = read({
    ...Object.fromEntries(
      'static/favicon.ico static/notes.txt words/de.json words/draft.json words/.env words/site.key mock/a.json to/live.json to/local.json'
        .split(' ')
        .map((path) => [path, '']),
    ),
    'webpack.config.js': config(
      `plugins: [new Copy([{ from: 'static/favicon.ico', to: 'favicon.ico' }, { from: 'words', to: 'w', ignore: ['draft.*'] },
        { from: env.production ? 'to/live.json' : 'to/local.json', to: 'to.json' }]), !env.production && new Copy(['mock'])].filter((each) => !!each)`,
      "const Copy = require('copy-webpack-plugin');",
    ),
  });
  const always = { 'favicon.ico': 'static/favicon.ico', 'w/de.json': 'words/de.json' };
  assert.deepEqual(await published(app, 'prod'), { ...always, 'to.json': 'to/live.json' });
  assert.deepEqual(await published(app, 'dev'), {
    ...always,
    'to.json': 'to/local.json',
    'a.json': 'mock/a.json',
  });
});

test('a key in static/ is withheld, though the old build copied the folder', async () => {
  const app = read({
    'static/a.png': '',
    'static/.env': '',
    'webpack.config.js': config(
      "plugins: [...listed(new (require('copy-webpack-plugin'))(['static']))]",
      'const listed = (given) => (given && (Array.isArray(given) ? given : [given])) || [];',
    ),
  });
  assert.deepEqual(await published(app, 'prod'), { 'a.png': 'static/a.png' });
  assert.match(app.report, /static\/\.env:1: hidden files/);
});

test('an alias or a replacement that differs by environment still does', async () => {
  const app = read({
    ...Object.fromEntries(
      ['a.live', 'a.local', 'b', 'b.live'].map((name) => [`src/${name}.js`, '']),
    ),
    'webpack.config.js':
      config(`resolve: { alias: { a: path.resolve('src', env.production ? 'a.live' : 'a.local') } },
      plugins: env.production ? [new webpack.NormalModuleReplacementPlugin(/src.b\\.js/, './b.live.js')] : []`),
  });
  assert.deepEqual((await settingsOf(app, 'dev')).replace, {
    'src/a.live.js': 'src/a.local.js',
    'src/b.js': 'src/b.js',
  });
  assert.deepEqual((await settingsOf(app, 'prod')).replace, {
    'src/a.live.js': 'src/a.live.js',
    'src/b.js': 'src/b.live.js',
  });
});

test("a loader's options are carried over or reported", () => {
  const app = appInMemory({
    'package.json': manifest(),
    'webpack.config.js': config(
      `module: { rules: [
      { test: /scss$/, use: Extract.extract({ use: ['css-loader?url=false', 'sass-loader?includePaths[]=theme'] }) },
      { test: /sass$/, loader: 'sass-loader', options: { additionalData: '$a: 1;', sassOptions: { includePaths: [path.resolve('node_modules/grid/scss')], functions: {} } } },
      { test: /less$/, use: [{ loader: 'less-loader', options: { modifyVars: {} } }, { loader: 'postcss-loader', options: { plugins: () => [require('autoprefixer')(), require('postcss-rtl')()] } }] },
      { test: /ts$/, loader: 'ts-loader', options: { silent: true, configFile: 'other.json' } },
      { test: /js$/, loader: 'babel-loader', options: { presets: ['react'] } }] }`,
      "const Extract = require('extract-text-webpack-plugin');",
    ),
  });
  readWebpack(app, 'webpack.config.js');
  assert.deepEqual(app.settings.sass, {
    loadPaths: ['theme', 'node_modules/grid/scss'],
    additionalData: '$a: 1;',
  });
  assert.deepEqual([...app.babel.keys()], ['@babel/preset-react']);
  assert.deepEqual(
    app.left.flatMap((line) => /config\.js:(\d+: .*) was not carried/.exec(line)?.[1] ?? []),
    [
      "4: css-loader's option url",
      "5: Sass's option functions",
      "6: Less's option modifyVars",
      '6: the PostCSS plugin postcss-rtl',
      "7: ts-loader's option configFile",
    ],
  );
});

test('a rule that gave a file another meaning than its ending does is reported', () => {
  const { left } = read({
    ...Object.fromEntries(['a.svg', 'b.png', 'c.csv', 'd.html'].map((name) => [`src/${name}`, ''])),
    'webpack.config.js': config(
      `module: { rules: [{ test: /svg|html/, use: 'raw-loader' }, { test: /png|csv/, type: 'asset' }] }`,
    ),
  });
  assert.deepEqual(
    left.flatMap((line) => /such as (.*) to each/.exec(line)?.[1] ?? []),
    ['src/a.svg gave its text. Add ?raw', 'src/c.csv gave its address. Add ?url'],
  );
});

test('what the owner added to Babel keeps its meaning, or is reported', () => {
  const app = read({
    'package.json': manifest(
      {},
      { '@babel/core': '^7.0.0', 'babel-plugin-lodash': '^3.3.4' },
      { babel: { plugins: ['odd'] } },
    ),
    'webpack.config.js': config(''),
    '.babelrc.js': `module.exports = (api) => { api.cache.using(() => 1); return {
      presets: [['@babel/preset-env', {}], ['@babel/react', { pragma: 'h' }]],
      plugins: [['root-import', { rootPathSuffix: 'src' }], ['module-resolver', { root: ['./lib'], alias: { ui: './src/ui' } }], 'lodash'],
      env: { production: { plugins: ['transform-remove-console'] } } }; };`,
  });
  assert.deepEqual(Object.fromEntries(app.babel), {
    '@babel/preset-react': { kind: 'presets', range: '^7.27.1', options: { pragma: 'h' } },
    'babel-plugin-lodash': { kind: 'plugins', range: '^3.3.4', options: undefined },
  });
  assert.deepEqual(app.aliases, {
    '~/*': ['./src/*'],
    '*': ['./lib/*'],
    ui: ['./src/ui'],
    'ui/*': ['./src/ui/*'],
  });
  assert.match(
    app.report,
    /\.babelrc\.js:4: Babel's transform-remove-console, for production, was not/,
  );
  assert.match(app.report, /package\.json:\d+: Babel's odd was not/);
});

const bundled = (more = {}) => ({
  build: { bundles: [{ name: 'app-bundle.js', source: ['[**/*.js]'] }] },
  ...more,
});

test('what the owner added to a standard task is carried over or reported', () => {
  const app = read({
    'aurelia_project/aurelia.json': bundled({ cssProcessor: { more: ['node_modules/grid'] } }),
    'aurelia_project/tasks/process-css.ts': `import * as gulp from 'gulp';
      import * as sass from 'gulp-sass';
      import * as project from '../aurelia.json';
      export default function processCSS(): unknown {
        const includePaths: string[] = ['theme', ...project.cssProcessor.more];
        return gulp.src(project.cssProcessor.source, { since: gulp.lastRun(processCSS) }).pipe(sass({ includePaths, importer() {} }).on('error', sass.logError));
      }
      function copyFonts() { return gulp.src('fonts/*').pipe(gulp.dest('out')); }`,
    'aurelia_project/tasks/run.js':
      "import browserSync from 'browser-sync';\nbrowserSync({ open: false, https: true });",
  });
  assert.deepEqual(app.settings.sass.loadPaths, ['theme', 'node_modules/grid']);
  assert.deepEqual(
    app.left.flatMap((line) => /tasks\/(.*?)( was not|, and| is not)/.exec(line)?.[1] ?? []),
    [
      'process-css.ts:8: the step copyFonts',
      "process-css.ts:6: Sass's option importer",
      'process-css.ts:8: this task read fonts/*',
      "run.js:2: browser-sync's option https",
    ],
  );
});

test("the tag of the old build's script goes, whatever its name", () => {
  const app = read({
    'webpack.config.js': config(
      "output: { filename: 'js/[name].min.js' }, entry: { shop: 'aurelia-bootstrapper' }",
    ),
    'index.html':
      '<body aurelia-app="main"><script src="js/shop.min.js"></script><script src="js/other.js"></script></body>',
  });
  assert.equal(app.page, '<body aurelia-app="main"><script src="js/other.js"></script></body>');
});

for (const [name, path, text, message] of [
  [
    'deep JSON',
    'aurelia_project/aurelia.json',
    `{"a":${'['.repeat(20_000)}${']'.repeat(20_000)}}`,
    /aurelia\.json:1 .*more than 200 deep/,
  ],
  [
    'a deep script',
    'webpack.config.js',
    `module.exports = ${'['.repeat(20_000)}${']'.repeat(20_000)}`,
    /config\.js:1 .*more than 200 deep/,
  ],
  [
    'a long chain',
    'webpack.config.js',
    `module.exports = a${'.a'.repeat(20_000)}`,
    /config\.js:1 .*more than 200 deep/,
  ],
  ['a large file', 'webpack.config.js', ' '.repeat(6e6), /config\.js .*larger than 5 MB/],
]) {
  test(`${name} is refused, by name and limit`, () => {
    assert.throws(() => read({ 'webpack.config.js': '', [path]: text }), message);
  });
}

test('a configuration of 10,000 entries is read whole', () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `N${index}`);
  const app = read({
    'webpack.config.js': defining(`{${names.map((name) => `${name}: 1`).join(',\n')}}`),
    'aurelia_project/aurelia.json': Object.fromEntries(names.map((name) => [name, 1])),
  });
  assert.equal(Object.keys(app.settings.constants).length, names.length);
  assert.match(app.report, /aurelia\.json:10001: "N9999"/);
});

test('a folder of sources that the code names is a question, and is not published', async () => {
  const app = read({
    'aurelia_project/aurelia.json': bundled(),
    'src/main.js': "editor.set('basePath', 'src/modes/');",
    'src/modes/plain.js': '',
  });
  assert.match(app.report, /main\.js:1: does the app fetch scripts from src\/modes\/\?/);
  assert.deepEqual(await published(app, 'prod'), {});
});

test("easy-webpack's presets keep their meaning, and one that is unknown is reported", () => {
  const app = read({
    'index.html': '<title><%- htmlWebpackPlugin.options.metadata.title %></title>',
    'webpack.config.babel.js': `import { generateConfig, stripMetadata } from '@easy-webpack/core';
      const preset = (name, options) => require('@easy-webpack/config-' + name)(options);
      export default stripMetadata(generateConfig({}, preset('aurelia', { title: 'Shop' }),
        preset('global-jquery'), preset('generate-index-html'), preset('css'), preset('offline')));`,
  });
  assert.deepEqual([app.page, app.settings.globals.jQuery], ['<title>Shop</title>', 'jquery']);
  assert.deepEqual(app.report.match(/@easy\S+/g), ['@easy-webpack/config-offline']);
});
