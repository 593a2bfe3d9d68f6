// What a webpack configuration meant.
import { posix } from 'node:path';
import { byEnvironment, isWritable } from '../app/code.ts';
import type { EnvironmentName } from '../app/code.ts';
import { at, isTable, listOf, tableOf, textOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { webpackLaunches } from './launches.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import { Expression, fromProject, inProject } from '../evaluate/values.ts';
import { byHand, configOf, leaveOthers, openWebpack, pluginsOf } from './webpack-config.ts';
import type { Webpack } from './webpack-config.ts';
import { readConstants } from './webpack-constants.ts';
import { readCopies } from './webpack-copies.ts';
import { readPlugins, readReplacements, readTemplate } from './webpack-plugins.ts';
import { readRules } from './webpack-rules.ts';

/** The kit does what these did. */
const usual = {
  top: /^(mode|entry|output|resolve|module|plugins|optimization|performance|devtool|devServer|stats|context|cache|watchOptions|resolveLoader|name|bail|node)$/,
  resolve: /^(extensions|modules|modulesDirectories|root|alias|symlinks|fallback|plugins)$/,
  devServer:
    /^(contentBase|static|historyApiFallback|hot|port|proxy|open|host|stats|inline|compress|overlay|client|publicPath)$/,
};

export function readWebpack(app: OldApp, path: string): void {
  const webpack = openWebpack(app, path);
  const { production, development } = webpack;
  if (production.target === 'web') delete production.target;
  leaveOthers(webpack, production, usual.top, (key) => key);
  leaveOthers(webpack, production.resolve, usual.resolve, (key) => `resolve.${key}`);
  leaveOthers(webpack, development.devServer, usual.devServer, (key) => `devServer.${key}`);

  readRoots(webpack);
  readOutput(webpack);
  readScriptNames(webpack);
  readAliases(webpack);
  readRules(webpack);
  readPlugins(webpack);
  readLibraries(webpack);
  readTemplate(webpack);
  readConstants(webpack);
  readCopies(webpack);
  readReplacements(webpack);
  readEntries(webpack, production);
  readProxy(webpack);
  const port = at(development, 'devServer', 'port');
  app.port = Number(port instanceof Expression ? port.traits.today?.value : port) || app.port;
}

/** The folders in which ids were looked up. The one with the main module holds the sources. */
function readRoots({ app, production, leave }: Webpack): void {
  const resolve = tableOf(production.resolve);
  const folders = listOf([resolve.modules, resolve.modulesDirectories, resolve.root]).flatMap(
    (folder) => {
      if (typeof folder === 'string') return [fromProject(folder)];
      leave(
        resolve,
        'modules',
        'a folder of modules could not be read. Add it to `paths` in the tsconfig.',
      );
      return [];
    },
  );
  app.main =
    textOf(at(pluginsOf(production, 'AureliaPlugin')[0]?.args?.[0], 'aureliaApp')) ?? app.main;
  const holdsMain = (folder: string): boolean =>
    ['ts', 'js'].some((ending) => app.has(`${folder}/${app.main}.${ending}`));
  app.src =
    [app.src, ...folders].find(holdsMain) ??
    [app.src, ...folders].find((folder) => folder !== '.' && app.hasFolder(folder)) ??
    app.src;
  for (const folder of folders) app.addRoot(folder);
}

function readOutput({ app, production, leave }: Webpack): void {
  const output = tableOf(production.output);
  const { publicPath: given, path } = output;
  const publicPath = given instanceof Expression ? given.traits.today?.value : given;
  app.oldOutput = typeof path === 'string' ? fromProject(path) : undefined;
  app.oldAddress = textOf(publicPath);
  if (typeof publicPath === 'string' && /^\/[^/]/.test(publicPath))
    app.settings.base = given instanceof Expression ? given : publicPath;
  else if (
    given instanceof Expression ||
    (given && !/^(\.?\/|auto|[\w/-]*dist\/)$/.test(textOf(given) ?? ''))
  )
    leave(
      output,
      'publicPath',
      'assets are now served beside the page. Set `base` if that is a folder of the site.',
    );
}

function readScriptNames({ app, configs }: Webpack): void {
  for (const { entry, output } of configs.values()) {
    const pattern = posix.basename(textOf(at(output, 'filename')) ?? '[name].js');
    for (const name of isTable(entry) ? Object.keys(entry) : ['main'])
      app.oldScripts.add(pattern.replace('[name]', () => name).replace(/\?.*/, ''));
  }
}

function readAliases({ app, configs, leave }: Webpack): void {
  const targetOf = (value: unknown): string | undefined =>
    inProject(value) ??
    (typeof value === 'string' && /^[\w@]/.test(value) ? `node_modules/${value}` : undefined);
  const fileOf = (target = ''): string | undefined =>
    ['', '.ts', '.js', '.json'].map((ending) => target + ending).find((path) => app.has(path));
  for (const kind of ['alias', 'fallback']) {
    const tables = [...configs].map(
      ([name, config]) => [name, at(config, 'resolve', kind)] as const,
    );
    for (const [, table] of tables) leaveOthers({ app, leave }, table, /^(?!\.\.\.)/, (key) => key);
    for (const key of new Set(tables.flatMap(([, table]) => Object.keys(tableOf(table))))) {
      const table = tableOf(tables.findLast(([, each]) => at(each, key) !== undefined)?.[1]);
      const name = key.replace(/\$$/, '');
      const target = targetOf(table[key]);
      // There is one copy of it anyway, and a package's import of Node's modules is empty anyway.
      if (target === `node_modules/${name}` || (table[key] === false && kind === 'fallback'))
        continue;
      if (!target) {
        leave(
          table,
          key,
          `the alias ${key} could not be read. Add it to \`paths\` in the tsconfig.`,
        );
        continue;
      }
      app.aliases[name] = [`./${target}`];
      if (name === key && !/\.\w+$/.test(target)) app.aliases[`${name}/*`] = [`./${target}/*`];
      const targets = tables.map(([each, all]) => [each, targetOf(at(all, key))] as const);
      if (targets.every(([, each]) => each === target)) continue;
      const files = new Map<EnvironmentName, string | undefined>(
        targets.map(([each, path]) => [each, fileOf(path)]),
      );
      if ([...files.values()].every(Boolean))
        app.settings.replace[fileOf(target)!] = byEnvironment(files);
      else
        leave(
          table,
          key,
          `the alias ${key} differed by environment, and is now ${target} in all. Use \`replace\` in aurelia.config.mjs.`,
        );
    }
  }
}

/** ASP.NET's template built its packages apart, and gave them their globals and stylesheets there. */
function readLibraries(webpack: Webpack): void {
  const { app, production } = webpack;
  const [path] = app.matching(/^webpack\.(config\.)?(vendor|dll)(\.config)?\.js$/);
  if (!path || pluginsOf(production, 'DllReferencePlugin').length === 0) return;
  const launch = webpackLaunches(app).at(-1)!;
  const config = configOf(app, path, launch, new Reading(app, launch));
  app.removed.add(path);
  readPlugins(webpack, [config]);
  const entries = listOf(isTable(config.entry) ? Object.values(config.entry) : config.entry);
  readEntries(webpack, {
    entry: entries.filter((each) => /\.(css|scss|less)$/.test(String(each))),
  });
}

/** Whatever else was an entry ran before the app. */
function readEntries({ app, leave }: Webpack, config: Table): void {
  const { entry } = config;
  const provided = new Set(Object.values(app.settings.globals).flat());
  for (const each of listOf(isTable(entry) ? Object.values(entry) : entry)) {
    if (typeof each !== 'string') {
      leave(
        config,
        'entry',
        'an entry could not be read. List it under `preload` in aurelia.config.mjs.',
      );
      continue;
    }
    const id = fromProject(each);
    const isOurs =
      /^aurelia-|^webpack|^(whatwg-fetch|promise-polyfill|regenerator-runtime)/.test(id) ||
      id.replace(/\.\w+$/, '') === `${app.src}/${app.main}`;
    if (!isOurs && !provided.has(id)) app.settings.preload.push(id === each ? id : `./${id}`);
  }
}

function readProxy({ app, development, leave }: Webpack): void {
  const devServer = tableOf(development.devServer);
  const { proxy = {} } = devServer;
  const rules: [unknown, unknown][] =
    isTable(proxy) && !proxy.target
      ? Object.entries(proxy)
      : listOf(proxy).map((rule) => [at(rule, 'context') ?? at(rule, 'path'), rule]);
  for (const [paths, given] of rules) {
    const rule = isTable(given) ? given : { target: given };
    const { target, pathRewrite, secure } = rule;
    const prefixes = listOf(paths).map((path) => textOf(path)?.replace(/\/?\*+$/, '') ?? '*');
    const entry = pathRewrite || secure === false ? { target, pathRewrite, secure } : target;
    const isReadable =
      (typeof target === 'string' || target instanceof Expression) &&
      prefixes.length > 0 &&
      prefixes.every((path) => /^(\/[^*]*)?$/.test(path));
    if (!isReadable || !isWritable(entry)) {
      leave(
        devServer,
        'proxy',
        'a proxy rule could not be read. Add it to `proxy` in aurelia.config.mjs.',
      );
      continue;
    }
    for (const key of Object.keys(rule))
      if (!/^(target|pathRewrite|secure|context|path|changeOrigin|ws|logLevel)$/.test(key))
        leave(rule, key, `the proxy's option ${key} has no counterpart. ${byHand}`);
    for (const prefix of prefixes) app.settings.proxy[prefix || '/'] = entry;
  }
}
