// Apps as other tools left them. Each shows, in its h1, what its old configuration did for it.
import { png, windowsText } from './fixtures.js';

const json = (value) => JSON.stringify(value, null, 2);

export const cliApp = {
  'package.json': json({
    name: 'old-shop',
    scripts: {
      start: 'au run --watch',
      deploy: 'au build --env prod && node upload.js',
      hello: 'node -p 1',
    },
    dependencies: {
      'aurelia-bootstrapper': '1.0.0',
      'aurelia-framework': '1.0.6',
      'aurelia-dialog': '1.1.0',
      bluebird: '^3.4.1',
      requirejs: '^2.3.2',
      text: 'github:requirejs/text#latest',
    },
    devDependencies: {
      'aurelia-cli': '^0.24.0',
      gulp: 'github:gulpjs/gulp#4.0',
      'babel-preset-es2015': '^6.13.2',
      karma: '^0.13.22',
      jquery: '*',
      bootstrap: '^3.3.6',
    },
  }),
  'yarn.lock': 'jquery@*:\n  version "2.2.4"\n',
  '.babelrc':
    '{ "presets": ["es2015"], "plugins": ["syntax-flow", "transform-flow-strip-types", ["transform-react-jsx", { "pragma": "tagOf" }], ["root-import", { "rootPathSuffix": "src" }]] }',
  '.gitignore': 'node_modules\nsrc/environment.js\n*.tgz\n',
  'karma.conf.js': 'module.exports = () => {};',
  'aurelia_project/aurelia.json': windowsText(`{
    // Saved by hand.
    "transpiler": { "id": "babel", "fileExtension": ".js" },
    "platform": { "output": "scripts" },
    "paths": { "root": "src", "elements": "resources/elements" },
    "mine": true,
    "build": {
      "loader": { "type": "require", "configTarget": "vendor-bundle.js" },
      "copyFiles": { "words/*.json": "locales" },
      "bundles": [
        { "name": "app-bundle.js", "source": ["[**/*.js]", "**/*.{css,html}"] },
        {
          "name": "vendor-bundle.js",
          "prepend": ["node_modules/bluebird/js/browser/bluebird.core.js", "lib/first.js", "scripts/require.js"],
          "dependencies": [
            "aurelia-binding", "text", "jquery",
            { "name": "aurelia-dialog", "path": "../node_modules/aurelia-dialog/dist/amd", "main": "aurelia-dialog" },
            { "name": "bootstrap", "path": "../node_modules/bootstrap/dist", "main": "js/bootstrap.min", "deps": ["jquery"], "exports": "$", "resources": ["css/bootstrap.css"] },
            { "name": "slider", "path": "../lib/slider", "exports": "Slider" },
          ],
        },
      ],
    },
  }`),
  'aurelia_project/tasks/build.js': "import gulp from 'gulp';\nimport replace from 'gulp-replace';",
  'aurelia_project/environments/dev.js': "export default { name: 'dev' };",
  'aurelia_project/environments/prod.js': "export default { name: 'prod' };",
  'index.html': `<html><head><link rel="icon" href="data:,"><link rel="stylesheet" href="css/site.css"></head>
    <body aurelia-app="main"><script src="scripts/vendor-bundle.js" data-main="aurelia-bootstrapper"></script></body></html>`,
  'scripts/require.js': '',
  'scripts/vendor-bundle.js': '',
  'css/site.css': 'h1 { order: 2 }',
  'images/dot.png': png,
  'words/de.json': '"Hallo"',
  'lib/first.js': "var first = 'first';",
  'lib/slider.js': "var Slider = { name: 'slider' };",
  'src/main.js': `import 'bootstrap';
    Promise.config({ warnings: false });
    export function configure(aurelia) {
      aurelia.use.standardConfiguration().feature('resources').plugin('aurelia-dialog');
      aurelia.start().then(() => aurelia.setRoot());
    }`,
  'src/resources/index.js':
    "export function configure(config) { config.globalResources(['./elements/' + 'stamp']); }",
  'src/resources/elements/stamp.js': "export class Stamp { static word = 'stamp'; }",
  'src/resources/elements/stamp.html': '<template>stamped</template>',
  'src/app.js': `import { inject, nothing } from 'aurelia-framework';
    import { DialogService } from 'aurelia-dialog';
    import { join } from 'path';
    import slider from 'slider';
    import note from 'text!~/note.md';
    import { Stamp } from 'elements/stamp';
    import environment from './environment';
    const tagOf = (name) => name;
    @inject(DialogService)
    export class App {
      static { App.word = <jsx />; }
      #word() { return App.word; }
      constructor(dialogs: DialogService) {
        this.words = [environment.name, first, slider.name, typeof $.fn.modal, note, join('a', 'b'), Stamp.word, typeof dialogs.open, this.#word()];
        fetch('locales/de.json').then((reply) => reply.json()).then((word) => (this.word = word));
      }
      configureRouter(config) { config.map([{ route: '', moduleId: 'pages/home' }]); }
    }`,
  'src/note.md': 'note',
  'src/app.html': `<template><require from="bootstrap/css/bootstrap.css"></require><require from="./app.css"></require>
    <h1>\${words.join(' ')} \${word} <router-view></router-view></h1><img src.bind="'images/' + 'dot.png'"></template>`,
  'src/app.css': '.unused {\n  background: url(gone.png);\n}\n.open { color: red',
  'src/pages/home.js': 'export class Home {}',
  'src/pages/home.html': '<template><stamp></stamp></template>',
  'src/dead.js': "import 'long-gone';",
  'test/unit/stamp.spec.js':
    "import { Stamp } from '../../src/resources/elements/stamp';\ndescribe('Stamp', () => { it('has a word', () => { expect(Stamp.word).toBe('stamp'); }); });",
};

export const webpackApp = {
  'package.json': json({
    name: 'old-desk',
    scripts: { start: 'nps', build: 'webpack --env.production', test: 'jest' },
    dependencies: {
      'aurelia-bootstrapper': '2.1.1',
      'aurelia-router': '1.3.0',
      bluebird: '^3.5.0',
      // The lock holds a version whose files lie elsewhere than the newest one's.
      'date-fns': '>=1',
      debug: '^2.2.0',
      // It asks for react-dom 15, which npm 6 let pass.
      'react-addons-test-utils': '^15.6.2',
      'react-dom': '^16.0.0',
    },
    devDependencies: {
      webpack: '3.3.0',
      'extract-text-webpack-plugin': '^3.0.0',
      'aurelia-webpack-plugin': '2.0.0-rc.2',
      typescript: '2.7.2',
      'ts-jest': '20.0.7',
      jest: '20.0.4',
      'node-sass': '^4.9.0',
      'babel-polyfill': '^6.26.0',
    },
    jest: { setupFiles: ['<rootDir>/test/jest-pretest.ts'], testEnvironment: 'node' },
  }),
  'package-lock.json': json({
    lockfileVersion: 1,
    dependencies: {
      bluebird: { version: '3.5.0' },
      'date-fns': { version: '1.30.1' },
      debug: { version: '2.6.9', requires: { ms: '^2.0.0' } },
      ms: { version: '2.1.1', resolved: 'https://registry.example/ms/-/ms-2.1.1.tgz' },
    },
  }),
  'webpack.server.js':
    "const Extract = require('extract-text-webpack-plugin');\nmodule.exports = { target: 'node', plugins: [new Extract('a.css')] };",
  'tsconfig.json': windowsText(`{
  "compilerOptions": {
    // Not strict.
    "target": "es5", "lib": ["es2017", "dom"], "baseUrl": "src",
    "experimentalDecorators": true, "emitDecoratorMetadata": true, "suppressImplicitAnyIndexErrors": true,
  },
  "exclude": ["node_modules"],
}`),
  'webpack.config.js': `const path = require('path');
const { ProvidePlugin, DefinePlugin } = require('webpack');
const Html = require('html-webpack-plugin');
const Copy = require('copy-webpack-plugin');
const { AureliaPlugin, ModuleDependenciesPlugin } = require('aurelia-webpack-plugin');
require('fs').writeFileSync('was-run', '');
const when = (condition, item) => (condition ? [item] : []);
const title = 'Tom & Jerry'; function shop() { try { return require('fs').readFileSync('shop.txt', 'utf8'); } catch (error) { return 'none'; } }
module.exports = ({ production, server } = {}) => ({
  entry: { app: ['aurelia-bootstrapper'], vendor: ['bluebird', './lib/early'] },
  output: { path: path.resolve(__dirname, 'dist'), publicPath: '/' },
  externals: { maps: 'google' },
  resolve: { alias: { '@lib': path.resolve(__dirname, 'lib') } },
  devServer: { port: process.env.PORT || 9100, proxy: { '/api/**': { target: 'http://127.0.0.1:1', pathRewrite: { '^/api': '' } } } },
  module: { rules: [{ test: /\\.scss$/, use: ['css-loader', { loader: 'sass-loader', options: { includePaths: [path.resolve('theme')] } }] }, { test: /\\.md$/, loader: 'markdown-loader' }] },
  plugins: [
    new AureliaPlugin(),
    new ProvidePlugin({ Promise: 'bluebird' }),
    new DefinePlugin({ MODE: JSON.stringify(production ? 'built' : 'served'), 'process.env': { SHOP: JSON.stringify(process.env.SHOP || shop()) }, BUILT_BY: require('whoami')() }),
    new ModuleDependenciesPlugin({ app: ['./widgets/clock'] }),
    new Html({ template: 'index.ejs', metadata: { title, server, baseUrl: '/' } }),
    ...when(production, new Copy([{ from: 'words', to: 'locales' }])),
    new (require('odd-plugin'))(),
  ],
});`,
  'index.ejs': `<html><head><title><%- htmlWebpackPlugin.options.metadata.title %></title><link rel="icon" href="data:,">
    <base href="<%- htmlWebpackPlugin.options.metadata.baseUrl %>"></head><body aurelia-app="main">
    <% if (htmlWebpackPlugin.options.metadata.server) { %><script src="/webpack-dev-server.js"></script><% } %>
    </body></html>`,
  'config/environment.json': '{ "name": "dev", "api": { "path": "/api" } }',
  'config/environment.production.json': '{ "name": "prod" }',
  'custom_typings/levels.d.ts':
    'declare const enum Level { High = 3 }\ndeclare const MODE: string;',
  'words/de.json': '"Hallo"',
  'shop.txt': 'north',
  'lib/early.js': "window.early = 'early';",
  'lib/word.ts': "export const word = 'aliased';",
  'src/main.ts': `import 'babel-polyfill';
    import * as Bluebird from 'bluebird';
    import 'date-fns/add_days';
    import 'debug';
    Bluebird.config({ warnings: false });
    export async function configure(aurelia) {
      aurelia.use.standardConfiguration();
      await aurelia.start();
      await aurelia.setRoot(PLATFORM.moduleName('app'));
    }`,
  'src/shapes.ts': 'export interface Shape { size: number }',
  'src/all.ts': "export { Shape } from './shapes';",
  'src/app.ts': `import { observable } from 'aurelia-framework';
    import { Shape } from './all';
    import { word } from '@lib/word';
    import * as environment from '../config/environment.json';
    export class App {
      @observable shape: Shape = { size: 'wrong' };
      kind = 'clock';
      words = [environment.name, environment.api.path, MODE, process.env.SHOP, Level.High, word, window['early'], typeof Promise['config']];
    }`,
  'src/app.html':
    '<template><require from="./app.scss"></require><h1>${words.join(" ")} <compose view-model="widgets/${kind}"></compose></h1></template>',
  'src/app.scss': "@import 'sizes'; h1 { order: $order }",
  'theme/_sizes.scss': '$order: 2;',
  'src/widgets/clock.ts': 'export class Clock {}',
  'src/widgets/clock.html': '<template>clock</template>',
  'test/jest-pretest.ts': `import 'aurelia-polyfills';
import { globalize } from 'aurelia-pal-nodejs';
globalize();
window['early'] = 'tested';`,
  'test/unit/app.spec.ts':
    "import { App } from '../../src/app';\nit('has its words', () => expect(new App().words.slice(3, 6)).toEqual(['north', 3, 'aliased']));",
};

export const jspmApp = {
  'package.json': json({
    name: 'old-diary',
    scripts: { postinstall: 'jspm install -y', test: 'gulp test' },
    devDependencies: {
      gulp: '^3.9.1',
      'gulp-babel': '^5.1.0',
      jspm: '^0.16.15',
      'require-dir': '^0.1.0',
    },
    jspm: {
      dependencies: {
        'aurelia-bootstrapper': 'npm:aurelia-bootstrapper@^1.0.0',
        dates: 'npm:moment@^2.10.0',
      },
      overrides: {
        'npm:nprogress@0.2.0': { main: 'nprogress', shim: { nprogress: { exports: 'NProgress' } } },
      },
    },
  }),
  'config.js': `System.config({
  transpiler: 'babel',
  paths: { '*': 'dist/*', 'parts/*': 'dist/shared/parts/*', 'npm:*': 'jspm_packages/npm/*' },
  meta: { bootstrap: { deps: ['jquery'] } },
  map: {
    'aurelia-bootstrapper': 'npm:aurelia-bootstrapper@1.0.0',
    'aurelia-framework': 'github:aurelia/framework@0.17.0',
    babel: 'npm:babel-core@5.8.38',
    bootstrap: 'github:twbs/bootstrap@3.3.7',
    css: 'github:systemjs/plugin-css@0.1.20',
    dates: 'npm:moment@2.10.6',
    'font-awesome': 'npm:font-awesome@4.6.3',
    jquery: 'github:components/jquery@2.1.4',
    progress: 'npm:nprogress@0.2.0',
    slider: 'github:someone/slider@1.0.0',
    'github:twbs/bootstrap@3.3.7': { jquery: 'github:components/jquery@2.1.4' },
  },
});`,
  'gulpfile.js': "require('require-dir')('build/tasks');",
  'build/tasks/build.js': "var gulp = require('gulp');\nvar babel = require('gulp-babel');",
  'index.html': `<html><head><link rel="icon" href="data:,">
    <link rel="stylesheet" href="jspm_packages/npm/font-awesome@4.6.3/css/font-awesome.min.css"></head>
    <body aurelia-app="main"><script src="jspm_packages/system.js"></script><script src="config.js"></script>
    <script>System.import('aurelia-bootstrapper');</script></body></html>`,
  'src/main.js': `import 'bootstrap';
    export function configure(aurelia) {
      aurelia.use.standardConfiguration();
      aurelia.start().then(() => aurelia.setRoot());
    }`,
  'src/app.js': `import { inject } from 'aurelia-framework';
    import $ from 'jquery';
    import dates from 'dates';
    import progress from 'progress';
    import note from './note.md!text';
    import './app.css!';
    import { Clock } from 'parts/clock';
    @inject(Clock)
    export class App {
      kind = 'home';
      constructor(clock) {
        this.words = [dates.version, $.fn.jquery, $.fn.modal.Constructor.VERSION, progress.version, note, clock.word];
      }
    }`,
  'src/app.html': `<template><require from="bootstrap/css/bootstrap.css"></require>
    <h1 class="text-uppercase">\${words.join(' ')} <compose view-model="pages/\${kind}"></compose></h1><i class="fa"></i></template>`,
  'src/app.css': 'h1 { order: 2 }',
  'src/note.md': 'note',
  'src/shared/parts/clock.js': "export class Clock { word = 'tick'; }",
  'src/pages/home.js': 'export class Home {}',
  'src/pages/home.html': '<template>home</template>',
};

export const aspNetApp = {
  'package.json': json({
    name: 'old-site',
    devDependencies: { 'aurelia-bootstrapper': '^2.0.1', webpack: '^2.3.3' },
  }),
  'Site.csproj':
    '<Project>\n<Exec Command="node node_modules/webpack/bin/webpack.js --env.prod" />\n</Project>',
  'Views/Home/Index.cshtml':
    '<div aurelia-app="boot">Loading</div>\n<script src="~/dist/app.js" asp-append-version="true"></script>',
  'webpack.config.js': `const webpack = require('webpack');
const { AureliaPlugin } = require('aurelia-webpack-plugin');
module.exports = (env) => [{
  entry: { app: 'aurelia-bootstrapper' },
  resolve: { modules: ['ClientApp', 'node_modules'] },
  output: { path: require('path').resolve('./wwwroot/dist'), publicPath: '/dist/' },
  plugins: [
    new webpack.DefinePlugin({ IS_DEV: JSON.stringify(!(env && env.prod)) }),
    new webpack.DllReferencePlugin({ manifest: require('./wwwroot/dist/vendor-manifest.json') }),
    new AureliaPlugin({ aureliaApp: 'boot' }),
  ],
}];`,
  'webpack.config.vendor.js':
    "module.exports = { entry: { vendor: ['aurelia-framework', './ClientApp/site.css'] } };",
  'Views/Shared/_Layout.cshtml':
    '<base href="~/" /><link rel="stylesheet" href="~/css/site.css" /><link rel="stylesheet" href="~/dist/vendor.css" />',
  'wwwroot/css/site.css': 'h1 { z-index: 3 }',
  'wwwroot/favicon.ico': png,
  'wwwroot/word.json': '"beside"',
  'wwwroot/dist/mine.txt': 'mine',
  'ClientApp/site.css': 'h1 { order: 2 }',
  'ClientApp/boot.js': `import { PLATFORM } from 'aurelia-framework';
    export function configure(aurelia) {
      aurelia.use.standardConfiguration();
      aurelia.start().then(() => aurelia.setRoot(PLATFORM.moduleName('shell/shell')));
    }`,
  'ClientApp/shell/shell.js': `export class Shell {
      isDev = IS_DEV;
      async attached() { this.word = await (await fetch('/word.json')).json(); }
    }`,
  'ClientApp/shell/shell.html': '<template><h1>${isDev} ${word}</h1></template>',
};
