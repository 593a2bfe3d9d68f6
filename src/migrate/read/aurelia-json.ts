// What aurelia_project/ meant.
import { posix } from 'node:path';
import { pathsOfEntry, shimOfEntry } from '../../../kit/core/project/dependency-entries.ts';
import type { DependencyEntry } from '../../../kit/core/project/dependency-entries.ts';
import { Code } from '../app/code.ts';
import { corePackages } from '../app/core-packages.ts';
import { readTasks } from './gulp-tasks.ts';
import { at, isTable, listOf, tableOf, textOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { readPage } from './page.ts';
import { readServedFiles } from './served-files.ts';
import { packageOf } from './sources.ts';
import { fromProject } from '../evaluate/values.ts';

export const aureliaJson = 'aurelia_project/aurelia.json';

const usualKeys =
  /^(name|type|bundler|build|platform|loader|transpiler|markupProcessor|cssProcessor|jsonProcessor|editor|unitTestRunners?|integrationTestRunner|testFramework|paths|httpProtocol|features|packageManager|\$schema)$/;

/** The kit, or today's browsers, do what these did. */
const loaderScripts =
  /(^|\/)(require|alameda|system(\.src)?|text)(\.min)?\.js$|promise-polyfill|babel.polyfill|whatwg-fetch|regenerator-runtime|configure-bluebird/;

const pathOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? fromProject(posix.normalize(value.replaceAll('\\', '/'))) : undefined;

export function readAureliaProject(app: OldApp, json: Table): void {
  for (const key of Object.keys(json).filter((each) => !usualKeys.test(each)))
    app.leave(
      app.placeInJson(aureliaJson, [key]),
      `"${key}" is not aurelia-cli's. Move it to wherever it is read.`,
    );
  app.src = pathOf(at(json, 'paths', 'root')) ?? app.src;
  app.port = Number(at(json, 'platform', 'port')) || undefined;
  app.removed.add(aureliaJson);
  readTasks(app);
}

export function readBundles(app: OldApp, json: Table): void {
  const { bundles, loader, copyFiles, targets } = tableOf(json.build);
  const platform = { ...tableOf(listOf(targets)[0]), ...tableOf(json.platform) };
  const output = pathOf(platform.output) ?? 'scripts';
  const served =
    pathOf(platform.baseDir) ?? (posix.dirname(output) === 'wwwroot' ? 'wwwroot' : '.');
  app.oldOutput = output;
  app.oldAddress = textOf(platform.baseUrl) ?? posix.relative(served, output);
  app.features.push(JSON.stringify(bundles).includes('alameda') ? 'alameda' : 'requirejs');
  // It bundled all of the sources, so any of them may be loaded by id.
  app.settings.include.push('**');
  app.hadNodeModules = true;

  const oldFiles = new Set(['require', 'text']);
  for (const [index, bundle] of listOf(bundles).entries()) {
    readBundle(app, tableOf(bundle), index);
    oldFiles.add(String(at(bundle, 'name')).replace(/\.js$/, ''));
  }
  for (const path of app.filesIn(output)) {
    const name = posix.relative(output, path).replace(/\.js(\.map)?$/, '');
    if (oldFiles.has(name) || oldFiles.has(name.replace(/-\w+$/, ''))) app.removed.add(path);
  }
  readLoader(app, tableOf(loader));
  readPaths(app, textsOf(json.paths));
  readCopyFiles(app, textsOf(copyFiles), served);
  readPage(app, pathOf(platform.index) ?? posix.join(served, 'index.html'));
  readServedFiles(app, served);
}

function readBundle(app: OldApp, bundle: Table, index: number): void {
  const place = (...keys: (string | number)[]): string =>
    app.placeInJson(aureliaJson, ['build', 'bundles', index, ...keys]);
  for (const key of ['prepend', 'append']) {
    for (const [position, script] of listOf(bundle[key]).entries()) {
      const path = pathOf(at(script, 'path') ?? script) ?? 'this script';
      if (loaderScripts.test(path)) {
        app.removed.add(path);
        continue;
      }
      if (!path.startsWith('node_modules/') && !app.has(path))
        app.leave(place(key, position), `${path} is not there, so it is not in \`prepend\`.`);
      else app.settings.prepend.push(path);
      if (path.startsWith('node_modules/')) app.bundled.set(packageOf(path), place(key, position));
      if (key === 'append' || at(script, 'env'))
        app.leave(
          place(key, position),
          `${path} now runs before the app, in every environment. Check that it may.`,
        );
    }
  }
  for (const [position, given] of listOf(bundle.dependencies).entries()) {
    const entry = entryOf(typeof given === 'string' ? { name: given } : given);
    const folder = entry && (entry.path ?? `node_modules/${entry.name}`);
    if (folder?.includes('node_modules/'))
      app.bundled.set(packageOf(folder), place('dependencies', position));
    if (entry) readDependency(app, entry);
    else app.leave(place('dependencies', position), 'this entry has no name, and was left out.');
  }
  const { name, source } = bundle;
  const takesAll = (glob: unknown): boolean => /^\[?\*\*\/\*(\.|$)/.test(String(glob));
  if (source && !listOf(at(source, 'include') ?? source).some(takesAll)) {
    app.amd.place = place('name');
    app.amd.bundles.push({ name, source });
  }
}

function entryOf(given: unknown): DependencyEntry | undefined {
  if (!isTable(given) || typeof given.name !== 'string') return undefined;
  const texts = (value: unknown): string[] => listOf(value).flatMap((each) => textOf(each) ?? []);
  return {
    name: given.name,
    path: textOf(given.path),
    main: textOf(given.main),
    exports: textOf(given.exports),
    deps: texts(given.deps),
    resources: texts(given.resources),
  };
}

function readLoader(app: OldApp, { config, plugins }: Table): void {
  const place = (...keys: (string | number)[]): string =>
    app.placeInJson(aureliaJson, ['build', 'loader', ...keys]);
  const { paths, shim, ...others } = tableOf(config);
  for (const [name, value] of Object.entries(tableOf(shim)))
    readDependency(app, entryOf({ ...(isTable(value) ? value : { deps: value }), name })!);
  if (Object.keys(tableOf(paths)).length > 0)
    app.amd = { ...app.amd, paths: tableOf(paths), place: place('config', 'paths') };
  for (const key of Object.keys(others))
    if (!/^(waitSeconds|wrapShim|baseUrl)$/.test(key))
      app.leave(
        place('config', key),
        `the loader's ${key} was not carried over. Use \`paths\` in the tsconfig for aliases.`,
      );
  for (const [index, plugin] of listOf(plugins).entries()) {
    const name = textOf(at(plugin, 'name')) ?? 'here';
    if (!/^(text|json|css)$/.test(name))
      app.leave(
        place('plugins', index),
        `the loader plugin ${name} has no counterpart. Import such files with ?raw.`,
      );
  }
}

function readPaths(app: OldApp, paths: Record<string, string>): void {
  const starts = new Set(
    app.search(app.sources, /['"]([^'"\s/]+)\//g).map(({ match }) => match[1]),
  );
  for (const [name, given] of Object.entries(paths)) {
    const folder = pathOf(given)!;
    const path = folder.startsWith(`${app.src}/`) ? folder : posix.join(app.src, folder);
    if (name !== 'root' && path !== `${app.src}/${name}` && starts.has(name.split('/')[0]))
      app.aliases[`${name}/*`] = [`./${path}/*`];
  }
}

function readCopyFiles(app: OldApp, copies: Record<string, string>, served: string): void {
  for (const [source, target] of Object.entries(copies)) {
    const path = pathOf(source)!;
    const inSite = posix.relative(served, pathOf(target)!) || '.';
    const isThere =
      path.startsWith('node_modules/') ||
      app.has(path) ||
      app.hasFolder(path.replace(/\/[^/]*[*{].*/, ''));
    if (isThere && !inSite.startsWith('..'))
      app.settings.copy[path] = path.includes('*') ? inSite : `${inSite}/`;
    else
      app.leave(
        app.placeInJson(aureliaJson, ['build', 'copyFiles', source]),
        `${source} could not be carried over. Add it to \`copy\` if the app needs it.`,
      );
  }
}

function readDependency(app: OldApp, entry: DependencyEntry): void {
  const { name, path = '', resources = [] } = entry;
  const { settings } = app;
  if (corePackages.includes(name) || /^(text|aurelia-testing)$/.test(name)) return;
  // Under an AMD loader, jQuery sets these itself.
  if (name === 'jquery') Object.assign(settings.globals, { $: 'jquery', jQuery: 'jquery' });
  const isPlugin = path.includes(`node_modules/${name}/`) && /\/dist\/(amd|commonjs)\b/.test(path);
  if (isPlugin) return void (resources.length > 0 && settings.include.push(`${name}/**`));
  if (posix.join(app.src, path) !== `node_modules/${name}` || entry.main)
    Object.assign(app.aliases, pathsOfEntry(entry, app.src));
  const shim = shimOfEntry(entry);
  if (shim) settings.shims[name] = { ...shim };
}

/** The old build copied one of aurelia_project/environments/ over the sources' `environment`. */
export function readEnvironments(app: OldApp): void {
  const files = app.matching(/^aurelia_project\/environments\/(dev|prod)\.[jt]s$/);
  if (!files[0]) return;
  const ending = posix.extname(files[0]);
  app.settings.replace[`${app.src}/environment${ending}`] =
    files.length > 1
      ? new Code(`\`aurelia_project/environments/\${environment}${ending}\``)
      : files[0];
}
