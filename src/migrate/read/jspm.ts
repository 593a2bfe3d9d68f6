// What a jspm app's packages, loader configuration and gulp tasks meant.
import { posix } from 'node:path';
import { shimOfEntry } from '../../../kit/core/project/dependency-entries.ts';
import { readBabelOptions } from './babel.ts';
import { isOfficial } from '../app/core-packages.ts';
import { evaluateFile } from '../evaluate/evaluate.ts';
import type { Jspm } from './jspm-config.ts';
import { loaderPackage, registryPackageOf } from './jspm-packages.ts';
import type { RegistryPackage } from './jspm-packages.ts';
import { readJspmPage } from './jspm-page.ts';
import { at, listOf, tableOf, textOf, textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import { packagesNamedIn } from './sources.ts';
import { placeOf } from '../evaluate/values.ts';

/** jspm installed these to compile in the browser. */
const compilers = /^(babel(-core|-runtime)?|core-js|traceur(-runtime)?|typescript|clean-css)$/;
const usualBuild =
  /^build\/(args|babel-options|bundles|export|paths|tasks\/(build|bundle|clean|dev|doc|e2e|export-release|lint|prepare-release|serve|test|watch))\.js(on)?$|^build\/\.eslintrc/;
const usualImports =
  /^(gulp(-(babel|bump|changed|eslint|htmlmin|jshint|notify|plumber|protractor|sourcemaps|tslint|typescript|yuidoc))?|aurelia-.*|browser-sync|conventional-changelog|del|fs|isparta|jshint-stylish|jspm|karma|object\.assign|path|require-dir|run-sequence|typescript|vinyl-paths|yargs)$/;

const withoutVersion = (target: string): string => target.replace(/(?<!:)@[^@]*$/, '');

function placeIn(app: OldApp, { config }: Jspm, table: string, key: string): string {
  return placeOf(tableOf(config[table]), key) || app.placeInJson('package.json', ['jspm']);
}

export function readJspm(app: OldApp, jspm: Jspm): void {
  app.features.push('webpack');
  if (!app.hasFolder(app.src)) app.src = posix.join(jspm.served, 'src');
  // SystemJS fetched whatever was asked for, so any source may be loaded by id.
  app.settings.include.push('**');
  app.hadNodeModules = true;
  for (const path of jspm.files) app.removed.add(path);
  readTasks(app);
  readBabel(app);

  const folders = readPackages(app, jspm);
  for (const [name, target] of Object.entries(textsOf(jspm.config.paths)))
    if (!/:\*?$/.test(name)) readLocalName(app, jspm, 'paths', name, target);
  for (const [name, meta] of Object.entries(tableOf(jspm.config.meta))) {
    const isRead = !/[*:]/.test(name) && addShim(app, name, meta);
    if (!isRead || at(meta, 'loader') || at(meta, 'globals'))
      app.leave(
        placeIn(app, jspm, 'meta', name),
        `of the meta for ${name}, only deps and exports of a single module are carried over. See shims and globals in the settings.`,
      );
  }
  readJspmPage(app, jspm, folders);

  for (const { place, match } of app.search(
    app.sources,
    /\bSystem(JS)?\.\w+|jspm_packages\/|(?<=['"])[\w./-]+\.\w+!(?!(text|css|json)\b)[\w-]+(?=['"])/g,
  ))
    app.leave(
      place,
      `${match[0]} needs jspm or SystemJS, which are gone. Use a plain import, or import().`,
    );
  if (app.hasFolder(jspm.packagesFolder))
    app.leave(`${jspm.packagesFolder}/`, 'nothing reads this folder now. Delete it.');
  app.carried.push(
    `jspm's packages, from the npm registry: ${Object.keys(app.needs).join(', ')}.`,
    'The build goes to dist/, with the page.',
  );
}

/** Gives the folder of each package's files, by jspm's name for it. */
function readPackages(app: OldApp, jspm: Jspm): Map<string, string> {
  const named = packagesNamedIn(app, app.sources);
  const overrides = new Map(
    Object.entries(jspm.overrides).map(([key, value]) => [withoutVersion(key), tableOf(value)]),
  );
  const folders = new Map<string, string>();
  // Of two versions, the one under the package's own name keeps that name.
  const isAlias = ([name, target]: [string, string]): number =>
    Number(registryPackageOf(target)?.name !== name);
  const targets = Object.entries(jspm.targets).sort((a, b) => isAlias(a) - isAlias(b));
  for (const [name, target] of targets) {
    if (loaderPackage.test(target)) continue;
    if (!/^(?!https?:)[\w-]+:/.test(target)) {
      readLocalName(app, jspm, 'map', name, target);
      continue;
    }
    const found = registryPackageOf(target);
    const leave = (advice: string): void => app.leave(placeIn(app, jspm, 'map', name), advice);
    if (!found) {
      leave(
        `${name} is ${target}, which has no known match in the npm registry. Install its counterpart as ${name}, or copy its files into the app.`,
      );
      continue;
    }
    if (compilers.test(found.name) && !named.has(name)) continue;
    if (!target.startsWith('npm:') && !isOfficial(found.name))
      app.carried.push(
        `${target}, as ${found.name} from the registry. If that lacks ${found.version}, name the nearest version.`,
      );
    const isSecond = (app.needs[found.name] ?? found.version) !== found.version;
    if (isSecond) app.needs[name] = `npm:${found.name}@${found.version}`;
    else app.needs[found.name] = found.version;
    const override = isOfficial(found.name) ? {} : (overrides.get(withoutVersion(target)) ?? {});
    const installed = { ...found, name: isSecond ? name : found.name };
    folders.set(withoutVersion(target), linkPackage(app, name, installed, override));
    const others = Object.keys(override).filter((key) => /^(map|meta|browser)$/.test(key));
    if (others[0])
      leave(`the override's ${others.join(' and ')} for ${name} was not carried over. Check it.`);
  }
  return folders;
}

/** Makes `name`, and paths below it, mean what they did. Gives the folder of its files. */
function linkPackage(app: OldApp, name: string, found: RegistryPackage, override: Table): string {
  const root = `node_modules/${found.name}`;
  const { dist, lib } = textsOf(override.directories);
  const folder = posix.join(root, found.folder ?? dist ?? lib ?? '');
  const main = found.main ?? textOf(override.main)?.replace(/!.*/, '');
  if (main || name !== found.name)
    app.aliases[name] = [`./${main ? posix.join(folder, main) : root}`];
  if (folder !== root || name !== found.name)
    app.aliases[`${name}/*`] = [...new Set([folder, root])].map((each) => `./${each}/*`);

  const bare = (path: string): string => posix.normalize(path).replace(/\.js$/, '');
  for (const [file, shim] of Object.entries(tableOf(override.shim)))
    addShim(app, main && bare(file) === bare(main) ? name : `${name}/${bare(file)}`, shim);
  // Under SystemJS, jQuery set these itself.
  if (found.name === 'jquery')
    Object.assign(app.settings.globals, { $: 'jquery', jQuery: 'jquery' });
  return folder;
}

function addShim(app: OldApp, name: string, given: unknown): boolean {
  const deps = listOf(Array.isArray(given) ? given : at(given, 'deps'))
    .map(String)
    .map((id) => (id.startsWith('.') ? posix.join(name.replace(/\/[^/]*$/, ''), id) : id));
  const shim = shimOfEntry({ name, deps, exports: textOf(at(given, 'exports')) });
  if (shim) app.settings.shims[name] = { ...tableOf(app.settings.shims[name]), ...shim };
  return shim !== undefined;
}

/** An entry of `map` or `paths` that leads to the app's own files. The build put src/ into dist/. */
function readLocalName(app: OldApp, jspm: Jspm, table: string, name: string, target: string): void {
  const tail = /\/?\*?(\.js)?$/;
  const path = posix.normalize(target.replace(/^\/(?!\/)/, '').replace(tail, '') || '.');
  const inSources = posix.join(app.src, path.replace(/^dist(\/|$)/, ''));
  if (name === '*' && [path, inSources].includes(app.src)) return;
  const isFile = (each: string): boolean => ['', '.js', '.ts'].some((end) => app.has(each + end));
  const place = [inSources, posix.join(jspm.served, path), path].find(
    (each) => isFile(each) || app.hasFolder(each),
  );
  if (!place || name === '*')
    return app.leave(
      placeIn(app, jspm, table, name),
      `${name} led to ${target}, which was not carried over. Install it, or add an alias.`,
    );
  if (isFile(place)) app.aliases[name] = [`./${place}`];
  else app.aliases[`${name.replace(/\/?\*?$/, '')}/*`] = [`./${place}/*`];
}

function readBabel(app: OldApp): void {
  const path = 'build/babel-options.js';
  const exported = app.has(path) ? evaluateFile(path, new Reading(app)) : {};
  const given = at(exported, 'base') ?? exported;
  const { presets, plugins } = tableOf(typeof given === 'function' ? given() : given);
  // Babel 5 had no presets: it read type annotations and proposals unasked.
  readBabelOptions(app, { presets: presets ?? ['stage-1', 'flow'], plugins }, `${path}:1`);
}

function readTasks(app: OldApp): void {
  const gulpfiles = app.matching(/^gulpfile(\.babel)?\.js$/i);
  const replaced = [...gulpfiles, ...app.matching(usualBuild)];
  for (const path of replaced) app.removed.add(path);
  for (const [name, place] of packagesNamedIn(app, replaced))
    if (!usualImports.test(name))
      app.leave(
        place,
        `this task used ${name}, and has been replaced. If that was a proxy or a copy, set it in aurelia.config.mjs.`,
      );
  for (const { place, match } of app.search(gulpfiles, /\.task\(\s*['"](?!default['"])([^'"]+)/g))
    app.leave(place, `the gulp task ${match[1]} is gone. Add a script for it if you need it.`);
  for (const path of app.filesIn('build/tasks').filter((each) => !app.removed.has(each)))
    app.leave(`${path}:1`, 'your own task stays, but the gulpfile that loaded it is gone.');
}
