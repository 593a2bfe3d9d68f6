// What a webpack configuration's plugins meant.
import { posix } from 'node:path';
import { byEnvironment } from '../app/code.ts';
import type { EnvironmentName } from '../app/code.ts';
import { at, isTable, listOf, textOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { renderTemplate } from './page.ts';
import { Foreign, Unknown, fromProject, inProject } from '../evaluate/values.ts';
import { kindOf, leaveOthers, pluginsOf } from './webpack-config.ts';
import type { Webpack } from './webpack-config.ts';

/** The kit does what these did. */
const usual =
  /extract|clean|duplicate|analyzer|terser|uglify|optimize|minimi|commonschunk|hotmodule|namedmodules|hashedmodule|noemit|progress|tsconfigpaths|checker|loaderoptions|sourcemap|\.Dll/i;
/** Their readers take all environments together. */
const readElsewhere =
  /^(DefinePlugin|EnvironmentPlugin|NormalModuleReplacementPlugin|dotenv-webpack|(copy|html)-webpack-plugin)$/;

type Reader = (webpack: Webpack, options: Table, plugin: Foreign) => void;

const readers: Record<string, Reader> = {
  ProvidePlugin({ app, leave }, table) {
    const idOf = (request: string): string =>
      inProject(request)
        ?.replace(/^node_modules\//, '')
        .replace(`${app.src}/`, '') ?? request;
    for (const [name, value] of Object.entries(table)) {
      const [id, exportName = 'default', ...deeper] = listOf(value);
      if (typeof id !== 'string' || typeof exportName !== 'string' || deeper.length > 0)
        leave(
          table,
          name,
          `the global ${name} could not be read. Add it to \`globals\` in aurelia.config.mjs.`,
        );
      // Browsers have these now.
      else if (!/promise-polyfill|regenerator|whatwg-fetch/.test(id))
        app.settings.globals[name.replace(/^(window|global)\./, '')] =
          exportName === 'default' ? idOf(id) : [idOf(id), exportName];
    }
  },
  ModuleDependenciesPlugin({ app, leave }, table) {
    for (const [owner, ids] of Object.entries(table)) {
      if (owner === 'aurelia-testing') continue;
      const isOwn = ['js', 'ts'].some((ending) => app.has(`${app.src}/${owner}.${ending}`));
      for (const id of listOf(ids).map((each) => textOf(at(each, 'name') ?? each))) {
        if (id === undefined)
          leave(
            table,
            owner,
            'a module id could not be read. Add it to `include` in aurelia.config.mjs.',
          );
        else
          app.settings.include.push(
            id.startsWith('.') ? posix.join(isOwn ? posix.dirname(owner) : owner, id) : id,
          );
      }
    }
  },
  GlobDependenciesPlugin({ app, leave }, table) {
    for (const [owner, globs] of Object.entries(table))
      for (const glob of listOf(globs))
        if (typeof glob === 'string')
          app.settings.include.push(fromProject(glob).replace(`${app.src}/`, ''));
        else
          leave(
            table,
            owner,
            'a glob could not be read. Add it to `include` in aurelia.config.mjs.',
          );
  },
  AureliaPlugin(webpack, options) {
    if (options.includeAll) webpack.app.settings.include.push('**');
    const known = /^(includeAll|features|aureliaApp|dist|pal|noHtmlLoader|noWebpackLoader)$/;
    leaveOthers(webpack, options, known, (key) => `AureliaPlugin's option ${key}`);
  },
  // Its first version took in all of the sources.
  'aurelia-webpack-plugin': ({ app }) => void app.settings.include.push('**'),
};

export function readPlugins(webpack: Webpack, configs = [...webpack.configs.values()]): void {
  const { app, path } = webpack;
  // Production's come last, and so count.
  for (const plugin of configs.flatMap(({ plugins }) => listOf(plugins))) {
    if (!(plugin instanceof Foreign)) {
      const { place = `${path}:1`, source = 'a plugin' } = plugin instanceof Unknown ? plugin : {};
      app.leave(place, `${source} was not carried over. ${addByHand}`);
      continue;
    }
    const kind = kindOf(plugin);
    const [options = {}] = plugin.args ?? [];
    if (Object.hasOwn(readers, kind) && isTable(options)) readers[kind]!(webpack, options, plugin);
    else if (!usual.test(plugin.name) && !readElsewhere.test(kind))
      app.leave(plugin.place, `${plugin.name} was not carried over. ${addByHand}`);
  }
}

const addByHand = "Add it to the bundler's configuration if the app needs it.";

/** The page of each environment. There is one now, which is production's. */
export function readTemplate({ app, configs, readings }: Webpack): void {
  const pageOf = (environment: EnvironmentName): { page: string; path: string } | undefined => {
    const plugins = pluginsOf(configs.get(environment)!, 'html-webpack-plugin');
    const isIndex = ({ args = [] }: Foreign): boolean =>
      /(^|\/)index\.html$/.test(textOf(at(args[0], 'filename')) ?? 'index.html');
    const plugin = plugins.find(isIndex) ?? plugins[0];
    for (const { place } of plugins.filter((each) => each !== plugin))
      app.leave(
        place,
        'this further page was not carried over. List it under `pages` in aurelia.config.mjs.',
      );
    if (!plugin) return undefined;
    const [options = {}] = plugin.args ?? [];
    const template = isTable(options) ? (options.template ?? 'src/index.ejs') : options;
    const path = typeof template === 'string' && fromProject(template.replace(/^.*!/, ''));
    if (path === false)
      app.leave(plugin.place, "the page's template could not be read. Check index.html.");
    if (!path || !app.has(path)) return undefined;
    return { path, page: renderTemplate(app, path, options, readings.get(environment)) };
  };
  const built = pageOf('prod');
  const served = pageOf('dev');
  app.page = (built ?? served)?.page ?? '';
  const essence = (page: string): string =>
    page.replace(/<script[^>]*webpack-dev-server[^>]*>\s*<\/script>|<!--[^]*?-->|\s/g, '');
  if (built && served && essence(built.page) !== essence(served.page))
    app.leave(
      `${built.path}:1`,
      "the page differed between development and production. index.html is production's, and now serves both.",
    );
}

export function readReplacements({ app, configs }: Webpack): void {
  const replacements = new Map<string, Map<EnvironmentName, string>>();
  const scripts = app.sources.filter((path) => /\.[jt]s$/.test(path));
  for (const [environment, config] of configs) {
    for (const { args: [pattern, other] = [], place } of pluginsOf(
      config,
      'NormalModuleReplacementPlugin',
    )) {
      const [file, ...more] = scripts.filter(
        (path) => pattern instanceof RegExp && path.search(pattern) >= 0,
      );
      const target =
        file && typeof other === 'string' && (inProject(other) ?? posix.join(file, '..', other));
      if (!file || more.length > 0 || !target || !app.has(target)) {
        app.leave(
          place,
          'this replacement could not be read. Add it to `replace` in aurelia.config.mjs.',
        );
        continue;
      }
      const unchanged = new Map([...configs.keys()].map((name) => [name, file]));
      replacements.set(file, (replacements.get(file) ?? unchanged).set(environment, target));
    }
  }
  for (const [file, targets] of replacements) app.settings.replace[file] = byEnvironment(targets);
}
