// Small packages of the shapes that the registry holds.
const manifest = (fields) => JSON.stringify({ version: '1.0.0', ...fields });

const webpackUmd = (body, member = '') => `(function (root, factory) {
  if (typeof exports === 'object' && typeof module === 'object') module.exports = factory();
  else root.Client = factory();
})(this, function () {
  return (function (modules) { var made = {}; modules[0]({}, made); return made; })([
    function (module, exports) { Object.defineProperty(exports, '__esModule', { value: true }); ${body} },
  ])${member};
});`;

export const packages = {
  'only-exports': {
    'package.json': manifest({
      exports: {
        './words': './lib/w.mjs',
        './icons/*': { browser: './lib/*.mjs', default: './node.js' },
      },
    }),
    'lib/w.mjs': "export const word = 'exported';",
    'lib/star.mjs': "import { word } from 'only-exports/words';\nexport default 'star ' + word;",
  },
  'own-define': {
    'package.json': manifest({ type: 'module', main: 'index.js' }),
    'index.js':
      "const known = [];\nfunction define(names) { known.push(...names); }\ndefine(['not-amd']);\nexport default known[0];",
  },
  'browser-field': {
    'package.json': manifest({
      browser: { './node.js': './page.js', fs: false, 'absent-package': false },
    }),
    'index.js':
      "require('fs'); require('absent-package'); require('os');\nmodule.exports = require('./node.js') + (process.env.DEBUG ?? '') + (global === window);",
    'node.js': "module.exports = 'node';",
    'page.js': "module.exports = 'page';",
  },
  dual: {
    'package.json': manifest({ exports: { import: './index.mjs', require: './index.cjs' } }),
    'index.mjs': 'let count = 0;\nexport default function next() { return ++count; }',
    'index.cjs': 'let count = 0;\nmodule.exports = function next() { return ++count; };',
  },
  'dual-user': {
    'package.json': manifest({}),
    'index.js': "exports.next = () => require('dual')();",
  },
  umd: {
    'package.json': manifest({}),
    'index.js': `(function (root, factory) {
      if (typeof define === 'function' && define.amd) define([], factory);
      else if (typeof exports === 'object') module.exports = factory();
      else root.umd = factory();
    })(this, function () { return { options: {}, name: function () { return 'umd' + this.options.mark; } }; });`,
  },
  'webpack-umd': {
    'package.json': manifest({}),
    'index.js': webpackUmd(
      "function Client() { this.word = 'client'; } Client.kind = 'static'; exports.default = Client;",
      '.default',
    ),
    'named.js': webpackUmd("exports.word = 'named';").replaceAll(
      /(?<!\.|typeof )\bexports\b/g,
      'e',
    ),
  },
  editor: {
    'package.json': manifest({}),
    'resolver.js': "exports.mode = require('file-loader?esModule=false!./modes/mode-x.js');",
    'modes/mode-x.js': 'var modeX = 1;',
    'global.js': "var ranAsScript = 'script';",
    'legacy.js': "var Legacy = [typeof jq, this === window, flag, require('./part')].join(' ');",
    'part.js': "module.exports = 'part';",
    'by-path.js': "exports.word = 'by path';",
    'by-path.html': '<template>view by path</template>',
    '_old.scss': 'b.old { order: 6 } .old { z-index: 1 } .mended { @extend b.old; }',
  },
  letters: {
    'package.json': manifest({}),
    'index.js': "module.exports = { '\\xc0': 'A', '\\u0100': 'A' };",
  },
  'amd-only': {
    'package.json': manifest({}),
    'index.js': `(function (factory) {
      if (typeof define === 'function' && define.amd) define(['./part'], factory); else factory(window.part);
    })(function (part) { return 'amd ' + part.word; });`,
    'part.js': "define(function (require, exports) { exports.word = require('./word'); });",
    'word.js': "define(function () { return 'part'; });",
  },
  transpiled: {
    'package.json': manifest({}),
    'index.js':
      "Object.defineProperty(exports, '__esModule', { value: true });\nexports.default = 'default';\nexports.named = 'named';",
  },
  classic: {
    'package.json': manifest({}),
    'index.js': "var Classic = { word: 'shimmed ' + typeof jQuery };",
    'first.js': "var order = ['first'];",
  },
  'old-plugin': {
    'package.json': manifest({
      main: 'dist/commonjs/index.js',
      dependencies: { 'aurelia-framework': '*' },
    }),
    'dist/commonjs/index.js':
      "exports.configure = function (config) { config.globalResources(['old'].map(function (name) { return './' + name + '-tag'; })); };",
    'dist/commonjs/old-tag.js': "exports.OldTag = function () { this.word = 'old plugin'; };",
    'dist/commonjs/old-tag.html': '<template>${word}</template>',
  },
};

/** It lies outside the project, with a copy of Aurelia of its own that must not be used. */
export const linkedPackage = {
  'package.json': manifest({
    name: 'linked',
    main: 'index.js',
    peerDependencies: { 'aurelia-framework': '*' },
  }),
  'index.js': "exports.Container = require('aurelia-framework').Container;",
  'linked-view.html': '<template>linked view</template>',
  'node_modules/aurelia-framework/package.json': manifest({ name: 'aurelia-framework' }),
  'node_modules/aurelia-framework/index.js': "throw new Error('a second Aurelia');",
};
