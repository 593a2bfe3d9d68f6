import { createRequire } from 'node:module';
import { root } from 'aurelia-kit/paths';
import type { ConfigOptions } from 'karma';

const require = createRequire(import.meta.url);
const build = '.generated/karma';

const options: ConfigOptions & { coverageReporter: object } = {
  basePath: root,
  plugins: [require('karma-jasmine'), require('karma-chrome-launcher'), require('karma-coverage')],
  frameworks: ['jasmine'],
  files: [
    { pattern: `${build}/assets/vendor-bundle.js`, watched: false, nocache: true },
    // Written last, so a change to it means that a build is complete.
    `${build}/start.js`,
    { pattern: `${build}/assets/**`, included: false, watched: false, nocache: true },
    { pattern: 'static/**', included: false },
  ],
  proxies: { '/assets/': `/base/${build}/assets/`, '/favicon.svg': '/base/static/favicon.svg' },
  hostname: 'localhost',
  listenAddress: 'localhost',
  reporters: ['dots'],
  coverageReporter: { reporters: [{ type: 'text' }, { type: 'lcov', subdir: '.' }] },
  browsers: ['Headless'],
  customLaunchers: {
    // Chromium's sandbox does not start as root, as in a container.
    Headless: { base: 'ChromeHeadless', flags: process.getuid?.() === 0 ? ['--no-sandbox'] : [] },
  },
};

export default options;
