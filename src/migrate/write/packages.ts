// The app's package.json, without the old build and with ours.
import { isBuiltin } from 'node:module';
import { peerFloors } from '../../compose/kit.ts';
import { testedVersion } from '../../compose/lock.ts';
import { describeRaise, raisedRange } from '../../plan/peers.ts';
import { corePackages } from '../read/core-packages.ts';
import { declaredPackages } from '../read/old-app.ts';
import type { Loose, OldApp } from '../read/old-app.ts';
import { packageOf, packagesNamedIn } from '../read/sources.ts';
import { moveScripts } from './scripts.ts';

/** Packages that can only have served the old build. */
const oldBuild = new RegExp(
  [
    '^(@babel/|babel-|@easy-webpack/|gulp($|-)|vinyl|karma($|-)|webpack($|-)|jest($|-(cli|jasmine2|matchers|transform-stub|environment-.*)$)|ts-jest$|@jest/|jasmine-core$|istanbul|isparta|protractor|nps($|-))',
    '-(loader|extract-plugin)$|webpack',
    '^aurelia-(cli|tools|webpack-plugin|protractor-plugin|bundler|loader-(nodejs|webpack)|pal-nodejs|bootstrapper-webpack|hot-module-reload)$',
    '^(requirejs|requirejs-text|text|alameda|systemjs|systemjs-plugin-text|promise-polyfill|regenerator-runtime|whatwg-fetch|tslib|typings)$',
    '^(node-sass|sass|less|stylus|autoprefixer|cssnano|postcss|postcss-(url|cssnext)|html-minifier|uglify-js|terser|typescript|ts-node)$',
    '^(browser-sync|connect|connect-(history-api-fallback|injector)|debounce|del|event-stream|merge2|minimatch|ope?n|serve-static|server-destroy|socket\\.io|through2|tree-kill|wait-on|http-server|cross-env|rimraf|run-sequence)$',
    '^@types/(webpack.*|tapable|gulp.*|jest|jasmine|karma)$',
  ].join('|'),
);
const linter = /eslint|tslint|^globals$/;

export function moveManifest(app: OldApp, ours: Loose, ownFiles: string[]): Loose {
  const theirs = app.json('package.json');
  const scripts = moveScripts(app, theirs.scripts ?? {}, ours.scripts);
  const commands = Object.values<string>(scripts)
    .filter((command) => !Object.values(ours.scripts).includes(command))
    .join(' ');
  const inSources = packagesNamedIn(app, app.sources);
  const { settings } = app;
  const inSettings = [
    ...Object.values(settings.globals).flat(),
    ...settings.prepend,
    ...settings.preload,
    ...Object.keys(settings.copy),
    ...Object.values(app.aliases).flat(),
  ];
  const postcssConfig = app
    .matching(/^postcss\.config\./)
    .map((path) => app.text(path))
    .join();
  const used = new Set([
    ...inSources.keys(),
    ...packagesNamedIn(app, ownFiles).keys(),
    ...inSettings.map((id) => packageOf(String(id))),
  ]);
  const isUsed = (name: string): boolean =>
    used.has(name) ||
    commands.split(/[\s&|;]+/).includes(name) ||
    new RegExp(`['"\\s]${name}['":]`).test(postcssConfig);
  const keepsLinter = /\b[et]slint\b/.test(commands);
  if (!keepsLinter)
    app.remove(/^(\.eslintrc(\.\w+)?|\.eslintignore|eslint\.config\.m?js|tslint\.json)$/);

  const generated = declaredPackages(ours);
  const dropped: string[] = [];
  const kept = (section: string): Record<string, string> =>
    Object.fromEntries(
      Object.entries<string>(theirs[section] ?? {}).flatMap(([name, range]) => {
        const isOld = linter.test(name)
          ? !keepsLinter || /^(gulp|babel)-|-loader$/.test(name)
          : oldBuild.test(name) && !isUsed(name);
        if (name in generated || isOld || /^aurelia-.*(webpack|nodejs)$/.test(name)) {
          dropped.push(name);
          return [];
        }
        if (/^(git|https?:|github:|[\w.-]+\/)/.test(range))
          app.leave(
            app.placeInJson('package.json', [section, name]),
            `${name} comes from ${range}, not from the registry. If that is gone, name a published version.`,
          );
        return [[name, rangeFor(app, name, range)]];
      }),
    );
  const [dependencies, devDependencies] = [kept('dependencies'), kept('devDependencies')];

  // What came along with another package must be declared, since that one may be gone.
  const needs = { ...app.needs };
  for (const name of used) {
    if (name in dependencies || name in devDependencies || name in generated || isBuiltin(name))
      continue;
    const isLocal =
      app.paths.some((path) => path.startsWith(`src/${name}`)) ||
      app.hasFolder(name) ||
      app.has(name) ||
      Object.keys(app.aliases).some((alias) => packageOf(alias) === name);
    const version = corePackages.includes(name)
      ? testedVersion(name)
      : !isLocal && !dropped.includes(name) && lockedVersion(app, name);
    if (version) needs[name] ??= `^${version}`;
  }

  const manifest = { ...theirs };
  for (const [key, value] of Object.entries(ours))
    if (!(key in theirs) || key === 'engines') manifest[key] = value;
  if (ours.main || String(theirs.main).endsWith('bundle.js')) manifest.main = ours.main;
  manifest.scripts = scripts;
  manifest.dependencies = sorted({ ...needs, ...dependencies, ...ours.dependencies });
  manifest.devDependencies = sorted({ ...devDependencies, ...ours.devDependencies });
  for (const name of Object.keys(manifest.dependencies)) delete manifest.devDependencies[name];
  // The app's code may need the compiler that sees the whole program.
  const floors = peerFloors();
  if (app.features.includes('typescript'))
    manifest.devDependencies.typescript = `^${floors.get('typescript')}`;
  raisePeers(app, manifest, floors);
  manifest.overrides = overridesFor(manifest, theirs.overrides);
  if (manifest.babel)
    app.leave(
      app.placeInJson('package.json', ['babel']),
      'this Babel configuration was not carried over. Add what the app needs of it to babel.config.json.',
    );
  for (const key of ['jest', 'babel', 'aurelia', 'jspm']) delete manifest[key];

  const gone = dropped.filter((name) => !(name in generated));
  app.carried.push(
    `${Object.keys({ ...dependencies, ...devDependencies }).length} packages of the app's own stay, and ${gone.length} of the old build are gone.`,
  );
  if (gone.some((name) => name.includes('protractor')))
    app.leave(
      app.placeInJson('package.json', ['devDependencies', 'protractor']),
      'Protractor has ended, so the end-to-end tests do not run. Add the playwright feature, and port them.',
    );
  return manifest;
}

/** The app's own scripts may have kept a tool that the kit can use too. */
function raisePeers(app: OldApp, manifest: Loose, floors: Map<string, string>): void {
  for (const section of ['dependencies', 'devDependencies']) {
    for (const [name, range] of Object.entries(manifest[section])) {
      const raised = raisedRange(range, floors.get(name));
      if (!raised) continue;
      manifest[section][name] = raised;
      app.leave(
        app.placeInJson('package.json', [section, name]),
        `the move raised ${describeRaise(name, range, raised)}. Check what of yours uses it.`,
      );
    }
  }
}

const sorted = (table: object): object =>
  Object.fromEntries(Object.entries(table).sort(([a], [b]) => a.localeCompare(b, 'en')));

function rangeFor(app: OldApp, name: string, range: string): string {
  if (corePackages.includes(name) || name === 'aurelia-testing' || name === '@types/node')
    return `^${testedVersion(name)}`;
  // An exact pin of a plugin would hold on to an Aurelia of its day.
  if (name.startsWith('aurelia-') && /^\d+\.\d+\.\d+$/.test(range)) return `^${range}`;
  // With the old lock gone, an open range would jump to today's major version.
  const locked = /^(\*|latest|next|x|>.*|)$/.test(range) && lockedVersion(app, name);
  return locked ? `^${locked}` : range;
}

function lockedVersion(app: OldApp, name: string): string | undefined {
  const quoted = name.replace(/[^\w@/-]/g, '\\$&');
  const inNpm = new RegExp(
    `^(?: {4}|\\t\\t)"(?:node_modules/)?${quoted}": \\{\\s*"version": "(\\d[^"]*)"`,
    'm',
  );
  const inYarn = new RegExp(`^"?${quoted}@.*\\s+version:? "?(\\d[^"\\s]*)`, 'm');
  return (inNpm.exec(app.text('package-lock.json')) ?? inYarn.exec(app.text('yarn.lock')))?.[1];
}

/** A plugin may ask for an Aurelia of its own day. With these, it gets the app's. */
function overridesFor(manifest: Loose, theirs: Loose = {}): object | undefined {
  const declared = declaredPackages(manifest);
  const isPlugin = (name: string): boolean =>
    /aurelia|^au-/.test(name) &&
    !corePackages.includes(name) &&
    !/^aurelia-(kit|cli|testing|animator-css|(fetch|http)-client)$/.test(name);
  const own = Object.entries(theirs).filter(
    ([name]) =>
      !/^(chokidar|glob-stream|glob-parent|micromatch)$/.test(name) && !corePackages.includes(name),
  );
  const shared = Object.keys(declared).some(isPlugin)
    ? corePackages.map((name) => [name, declared[name] ?? `^${testedVersion(name)}`])
    : [];
  // Vite would refuse to be installed beside an old version of what it can use.
  const ofVite = Object.entries(declared).filter(
    ([name]) => 'vite' in declared && /^(esbuild|jiti|terser|tsx|yaml)$/.test(name),
  );
  const vite = ofVite.length > 0 ? [['vite', Object.fromEntries(ofVite)]] : [];
  const all = [...own, ...shared, ...vite];
  return all.length > 0 ? Object.fromEntries(all) : undefined;
}
