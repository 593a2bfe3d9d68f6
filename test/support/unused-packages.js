import { join } from 'node:path';
import { readJson } from '../../scripts/lib/repository.ts';
import { toolchain } from '../../scripts/lib/toolchain.ts';
import { resolveSelection } from '../../src/select/selection.ts';
import { importsOf, packageOf } from './imports.js';

/** Packages that no file of a project names, and the features with which the kit loads each: any one set. */
export const loadedByKit = {
  '@aurelia/plugin-conventions': ['aurelia2'],
  '@babel/core': ['aurelia1 babel'],
  '@babel/plugin-transform-dynamic-import': ['aurelia1 babel plugin', 'babel jest'],
  '@swc/core': ['typescript', 'aurelia2', 'webpack'],
  '@swc/jest': ['typescript jest'],
  '@tailwindcss/postcss': ['tailwindcss'],
  'aurelia-bootstrapper': ['aurelia1'],
  'aurelia-cli': ['webpack', 'cli-bundler'],
  'aurelia-pal-browser': ['jest'],
  'aurelia-polyfills': ['jest'],
  'aurelia-router': ['aurelia1 scaffold-navigation'],
  'babel-jest': ['babel jest'],
  'electron-reload': ['electron'],
  'gulp-each': ['cli-bundler'],
  'istanbul-lib-instrument': ['karma'],
  'jest-environment-jsdom': ['jest'],
  karma: ['karma'],
  less: ['less'],
  'postcss-modules': ['css-modules'],
  'postcss-selector-parser': ['css-modules'],
  rolldown: ['cli-bundler'],
  sass: ['sass'],
  stylus: ['stylus'],
  synckit: ['jest'],
  typescript: ['typescript', 'plugin'],
  vinyl: ['cli-bundler'],
  webpack: ['webpack'],
  'webpack-dev-server': ['webpack'],
};

/** The same, for those that another package, or compiled code, loads. */
const loadedByOthers = {
  '@aurelia/runtime-html': ['aurelia2 plugin'],
  '@babel/plugin-transform-modules-commonjs': ['babel webpack', 'babel cli-bundler'],
  '@swc/helpers': ['typescript app', 'aurelia2'],
  '@types/jasmine': ['typescript karma'],
  '@types/node': ['typescript webpack', 'typescript cli-bundler'],
  '@vitest/coverage-v8': ['vitest'],
  i18next: ['i18n'],
  postcss: ['postcss', 'cssnext'],
};

function commandsOf(name) {
  const { bin = {} } = readJson(join(toolchain, 'node_modules', name, 'package.json'));
  return typeof bin === 'string' ? [name] : Object.keys(bin);
}

/** Those of these packages that the project does not import, configure, run or have loaded for it. */
export function unusedPackages(files, selection, names) {
  const features = resolveSelection(selection);
  const textsOf = (isWanted) =>
    [...files].filter(([path]) => isWanted(path)).map(([, bytes]) => String(bytes));
  const imported = textsOf((path) => /\.[cm]?[jt]s$/.test(path))
    .flatMap(importsOf)
    .map(packageOf);
  const settings = textsOf(
    (path) => !/^(package(-lock)?\.json|\.?pnpm|\.aurelia|vendor\/)|\.md$/.test(path),
  ).join();
  const commands = Object.values(JSON.parse(files.get('package.json')).scripts).flatMap((script) =>
    script.split(' '),
  );

  return names.filter((name) => {
    if (name.startsWith('@types/') && !features.includes('typescript')) return true;
    if (imported.includes(name)) return false;
    const featureSets = loadedByKit[name] ?? loadedByOthers[name];
    if (featureSets)
      return !featureSets.some((set) => set.split(' ').every((each) => features.includes(each)));
    return (
      !new RegExp(`["'](node_modules/)?${name.replace('@types/', '')}["'/]`).test(settings) &&
      !commandsOf(name).some((command) => commands.includes(command))
    );
  });
}
