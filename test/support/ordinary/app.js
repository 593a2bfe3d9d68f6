import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { libraries } from '../../../scripts/lib/toolchain.ts';
import { writeFiles } from '../../../scripts/lib/write-files.ts';
import { temporaryFolder } from '../shell.js';
import { cases } from './cases.js';
import { linkedPackage, packages } from './packages.js';

export function editJson(project, file, edit) {
  const json = JSON.parse(project.read(file));
  edit(json);
  project.write({ [file]: JSON.stringify(json, null, 2) });
}

export function link(project, name, folder = join(libraries, 'node_modules', name)) {
  mkdirSync(dirname(project.path(`node_modules/${name}`)), { recursive: true });
  symlinkSync(folder, project.path(`node_modules/${name}`), 'junction');
  editJson(project, 'package.json', ({ dependencies }) => (dependencies[name] = '*'));
}

export function addPackages(project) {
  for (const [name, files] of Object.entries(packages)) {
    const manifest = JSON.stringify({ name, ...JSON.parse(files['package.json']) });
    writeFiles(
      project.path(`node_modules/${name}`),
      Object.entries({ ...files, 'package.json': manifest }),
    );
    editJson(project, 'package.json', ({ dependencies }) => (dependencies[name] = '*'));
  }
}

export const settingsFor = (more) => `import { defineConfig } from 'aurelia-kit';
  const fromFiles = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => /^ENV_[AB]$/.test(name)).map(([name, value]) => ['process.env.' + name, value]),
  );
  export default defineConfig(({ environment }) => ({
    base: '/shop/',
    constants: { 'process.env.SHOP': 'a "b"', EDITION: 3, BUILT_FOR: environment, ...fromFiles },
    globals: { $: 'jquery' },
    prepend: ['node_modules/classic/first.js', 'second.js'],
    include: ['widgets/**', 'old-plugin/*-tag'],
    copy: { words: 'locales', 'notes/*.txt': 'texts' },
    replace: { 'config/api.json': 'config/api.mock.json' },
    shims: { classic: { deps: ['jquery'], exports: 'Classic' } },
    sass: { loadPaths: ['theme'], additionalData: '$given: 5;' },
    typeErrors: 'warn',
    ${more}
  }));`;

export const tagOf = (name) => `case-${Object.keys(cases).indexOf(name)}`;

/** Puts every case on the first page of the navigation sample. */
export function writeOrdinaryApp(project) {
  for (const name of [
    '@fontsource/roboto',
    'aurelia-kendoui-bridge',
    'bootstrap',
    'font-awesome',
    'jquery',
    'kendo-ui-core',
    'moment',
    'nanoid',
  ])
    link(project, name);
  addPackages(project);
  const outside = temporaryFolder();
  writeFiles(outside, Object.entries(linkedPackage));
  link(project, 'linked', outside);
  editJson(project, 'tsconfig.json', ({ compilerOptions }) =>
    Object.assign(compilerOptions, { jsx: 'react', jsxFactory: 'h' }),
  );
  editJson(project, 'tsconfig.json', ({ compilerOptions }) =>
    Object.assign(compilerOptions.paths, {
      '@parts/*': ['./src/shared/parts/*'],
      '#lib/*': ['./lib/*'],
    }),
  );

  for (const [
    name,
    { files = {}, imports = '', fields = '', value = "''", requires = [], markup = '' },
  ] of Object.entries(cases)) {
    const tag = tagOf(name);
    project.write({
      ...files,
      [`src/cases/${tag}.ts`]: `${imports}\nimport { customElement } from 'aurelia-framework';
        @customElement('${tag}') export class Case { ${fields} async attached() { this.value = String(${value}); } }`,
      [`src/cases/${tag}.html`]: `<template>${requires.map((id) => `<require from="${id}"></require>`).join('')}\${value}${markup}</template>`,
    });
    project.replace(
      'src/pages/home.html',
      /<\/template>\s*$/,
      `<require from="cases/${tag}"></require><p><${tag}></${tag}></p></template>`,
    );
  }
  project.replace('index.html', /<meta charset.*/, '');
  project.replace('src/app.ts', /.*config\.options\.root.*\n/, '');
  project.write({
    'src/kendo.ts':
      "import jQuery from 'jquery';\nObject.assign(window, { ranBeforeMain: [...order, typeof $], jQuery });",
    'src/main.ts': `import './kendo';
      import 'kendo-ui-core/js/kendo.button';
      export async function configure(aurelia) {
        aurelia.use.standardConfiguration().developmentLogging('warn').feature('resources').globalResources('stamp');
        aurelia.use.plugin('old-plugin').plugin('aurelia-kendoui-bridge', (kendo) => kendo.kendoButton());
        await aurelia.start();
        await aurelia.setRoot('app');
      }`,
  });
  for (const { prepare } of Object.values(cases)) prepare?.(project);
}
