// What aurelia_project/ meant.
import { posix } from 'node:path';
import { pathsOfEntry, shimOfEntry } from '../../../kit/core/project/dependency-entries.ts';
import type { DependencyEntry } from '../../../kit/core/project/dependency-entries.ts';
import { Code } from './old-app.ts';
import type { Loose, OldApp } from './old-app.ts';
import { corePackages } from './core-packages.ts';
import { readPage, readServedFiles } from './page.ts';
import { listOf } from './values.ts';

export const aureliaJson = 'aurelia_project/aurelia.json';

const usualKeys =
  /^(name|type|bundler|build|platform|loader|transpiler|markupProcessor|cssProcessor|jsonProcessor|editor|unitTestRunners?|integrationTestRunner|testFramework|paths|httpProtocol|features|packageManager|\$schema)$/;
const usualTasks =
  /^(build|build-plugin|clear-cache|copy-files|cypress|dev-server|dotnet-run|environment|jest|karma|lint|process-(css|json|markup)|protractor|run|test|transpile|watch)$/;
const usualGenerators =
  /^(attribute|binding-behavior|component|element|generator|task|value-converter)$/;
const usualImports =
  /^(\.|gulp(-(babel|cache|changed-in-place|dart-sass|eslint(-new)?|htmlmin|if|less|notify|plumber|postcss|protractor|rename|util|sass|sourcemaps|stylus|tslint|typescript|watch))?$|aurelia-|(node:)?(fs|path|net|https?|child_process|os|util|_?stream)$|webpack|browser-sync|connect|debounce|del$|event-stream|merge2|minimatch|through2|karma|@?jest|autoprefixer|cssnano|postcss|ope?n$|serve|socket\.io|tree-kill|typescript|ts-node|protractor|cypress|sass|node-sass|npm-which|supports-color|[et]slint|resolve$)/;

/** The kit, or today's browsers, do what these did. */
const loaderScripts =
  /(^|\/)(require|alameda|system(\.src)?|text)(\.min)?\.js$|promise-polyfill|babel.polyfill|whatwg-fetch|regenerator-runtime|configure-bluebird/;

export function readAureliaProject(app: OldApp, json: Loose): void {
  for (const key of Object.keys(json).filter((each) => !usualKeys.test(each)))
    app.leave(
      app.placeInJson(aureliaJson, [key]),
      `"${key}" is not aurelia-cli's. Move it to wherever it is read.`,
    );
  app.port = Number(json.platform?.port) || undefined;
  app.removed.add(aureliaJson);

  for (const path of app.matching(/^aurelia_project\/(tasks|generators)\//)) {
    const name = posix.parse(path).name;
    const isTask = path.includes('/tasks/');
    if ((isTask ? usualTasks : usualGenerators).test(name)) app.removed.add(path);
    else if (!path.endsWith('.json'))
      app.leave(
        `${path}:1`,
        `your own ${isTask ? 'task' : 'generator'} stays, but no build calls it. It runs with au, which Vite projects lack.`,
      );
  }
  const oldTasks = app
    .matching(/^aurelia_project\/tasks\/.*\.[jt]s$/)
    .filter((path) => app.removed.has(path));
  for (const { place, match } of app.search(
    oldTasks,
    /(?:\bfrom\s*|\brequire\()['"]([^'"]+)['"]/g,
  )) {
    if (/autoprefixer|postcss/.test(match[1]!)) app.features.push('postcss');
    if (!usualImports.test(match[1]!))
      app.leave(
        place,
        `this task used ${match[1]}, and has been replaced. If that was a proxy or a copy, set it in aurelia.config.mjs.`,
      );
  }
}

export function readBundles(app: OldApp, json: Loose): void {
  const { bundles, loader = {}, copyFiles = {}, targets = [] } = json.build;
  const { settings } = app;
  const platform = { ...targets[0], ...json.platform };
  const output = posix.normalize(platform.output ?? 'scripts');
  const served = posix
    .normalize(platform.baseDir ?? (posix.dirname(output) === 'wwwroot' ? 'wwwroot' : '.'))
    .replace(/\/$/, '');
  app.features.push(JSON.stringify(bundles).includes('alameda') ? 'alameda' : 'requirejs');
  // It bundled all of src/, so any of it may be loaded by id.
  settings.include.push('**');
  app.hadNodeModules = true;

  for (const [index, bundle] of (bundles as Loose[]).entries()) {
    const place = (...keys: (string | number)[]): string =>
      app.placeInJson(aureliaJson, ['build', 'bundles', index, ...keys]);
    for (const key of ['prepend', 'append']) {
      for (const [position, script] of listOf(bundle[key]).entries()) {
        const path = posix.normalize(String(Object(script).path ?? script));
        if (loaderScripts.test(path)) {
          app.removed.add(path);
          continue;
        }
        if (!path.startsWith('node_modules/') && !app.has(path))
          app.leave(place(key, position), `${path} is not there, so it is not in \`prepend\`.`);
        else settings.prepend.push(path);
        if (key === 'append' || Object(script).env)
          app.leave(
            place(key, position),
            `${path} now runs before the app, in every environment. Check that it may.`,
          );
      }
    }
    for (const entry of listOf(bundle.dependencies) as Loose[])
      readDependency(app, typeof entry === 'string' ? { name: entry } : entry);
    const isPart =
      bundle.source &&
      !listOf(bundle.source.include ?? bundle.source).some((glob) =>
        /^\[?\*\*\/\*(\.|$)/.test(String(glob)),
      );
    if (isPart)
      app.amd = {
        ...app.amd,
        place: place('name'),
        bundles: [...app.amd.bundles, { name: bundle.name, source: bundle.source }],
      };
    app.remove(
      new RegExp(
        `^${output}/${String(bundle.name).replace(/\.js$/, '').replace(/\W/g, '.')}(-\\w+)?\\.js(\\.map)?$`,
      ),
    );
  }
  app.remove(new RegExp(`^${output}/(require|text)\\.js$`));

  const { paths = {}, shim = {}, ...otherConfig } = loader.config ?? {};
  for (const [name, value] of Object.entries<Loose>(shim))
    readDependency(app, { name, ...(Array.isArray(value) ? { deps: value } : value) });
  if (Object.keys(paths).length > 0)
    app.amd = {
      ...app.amd,
      paths,
      place: app.placeInJson(aureliaJson, ['build', 'loader', 'config', 'paths']),
    };
  for (const key of Object.keys(otherConfig).filter(
    (each) => !/^(waitSeconds|wrapShim|baseUrl)$/.test(each),
  ))
    app.leave(
      app.placeInJson(aureliaJson, ['build', 'loader', 'config', key]),
      `the loader's ${key} was not carried over. Use \`paths\` in the tsconfig for aliases.`,
    );
  for (const [index, { name }] of (listOf(loader.plugins) as Loose[]).entries())
    if (!/^(text|json|css)$/.test(name))
      app.leave(
        app.placeInJson(aureliaJson, ['build', 'loader', 'plugins', index]),
        `the loader plugin ${name} has no counterpart. Import such files with ?raw.`,
      );

  for (const [name, folder] of Object.entries<string>(json.paths ?? {})) {
    const path = posix.join('src', folder.replace(/^src\//, ''));
    const isUsed =
      name !== 'root' &&
      path !== `src/${name}` &&
      app.sources.some((source) => new RegExp(`['"]${name}/`).test(app.text(source)));
    if (isUsed) app.aliases[`${name}/*`] = [`./${path}/*`];
  }
  for (const [source, target] of Object.entries<string>(copyFiles)) {
    const path = posix.normalize(source);
    const inDist = posix.relative(served, posix.normalize(target)) || '.';
    const isThere =
      path.startsWith('node_modules/') ||
      app.has(path) ||
      app.hasFolder(path.replace(/\/[^/]*[*{].*/, ''));
    if (isThere && !inDist.startsWith('..'))
      settings.copy[path] = path.includes('*') ? inDist : `${inDist}/`;
    else
      app.leave(
        app.placeInJson(aureliaJson, ['build', 'copyFiles', source]),
        `${source} could not be carried over. Add it to \`copy\` if the app needs it.`,
      );
  }
  readPage(app, posix.normalize(platform.index ?? posix.join(served, 'index.html')));
  readServedFiles(app, served);
  app.carried.push(`The build goes to dist/, with the page, instead of ${output}/.`);
}

function readDependency(app: OldApp, entry: DependencyEntry): void {
  const { name, path = '', resources = [] } = entry;
  const { settings } = app;
  if (corePackages.includes(name) || /^(text|aurelia-testing)$/.test(name)) return;
  // Under an AMD loader, jQuery sets these itself.
  if (name === 'jquery') Object.assign(settings.globals, { $: 'jquery', jQuery: 'jquery' });
  const isPlugin = path.includes(`node_modules/${name}/`) && /\/dist\/(amd|commonjs)\b/.test(path);
  if (isPlugin) return void (resources.length > 0 && settings.include.push(`${name}/**`));
  if (path !== `../node_modules/${name}` || entry.main)
    Object.assign(app.aliases, pathsOfEntry(entry));
  const shim = shimOfEntry(entry);
  if (shim) settings.shims[name] = shim;
}

/** The old build copied one of aurelia_project/environments/ over src/environment. */
export function readEnvironments(app: OldApp): void {
  const files = app.matching(/^aurelia_project\/environments\/(dev|prod)\.[jt]s$/);
  if (!files[0]) return;
  const ending = posix.extname(files[0]);
  app.settings.replace[`src/environment${ending}`] =
    files.length > 1
      ? new Code(`\`aurelia_project/environments/\${environment}${ending}\``)
      : files[0];
}
