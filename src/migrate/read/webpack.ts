// What a webpack configuration meant.
import type { Loose, OldApp } from './old-app.ts';
import { evaluateFile } from './evaluate.ts';
import { Foreign, Unknown, Variable, inProject, isTable, listOf, placeOf } from './values.ts';
import { byHand } from './webpack-config.ts';
import type { Webpack } from './webpack-config.ts';
import { readPlugins } from './webpack-plugins.ts';

/** The kit does what these did. */
const usual = {
  top: /^(mode|entry|output|resolve|module|plugins|optimization|performance|devtool|devServer|stats|context|cache|watchOptions|resolveLoader|name|bail|node)$/,
  resolve: /^(extensions|modules|alias|symlinks|fallback|plugins)$/,
  devServer:
    /^(contentBase|static|historyApiFallback|hot|port|proxy|open|host|stats|inline|compress|overlay|client|publicPath)$/,
  loader:
    /^(babel|ts|awesome-typescript|css|style|html|json|file|url|sass|less|stylus|postcss|resolve-url|expose|istanbul-instrumenter|app-settings|source-map|cache|thread|eslint|tslint|raw)(-loader)?$|extract/i,
};

export function readWebpack(app: OldApp, path: string): void {
  const [production, development] = [true, false].map((isProduction) =>
    configOf(app, path, isProduction),
  );
  const leave: Webpack['leave'] = (table, key, advice) =>
    app.leave(placeOf(table, key) || path, advice);
  const webpack = { app, production, development, leave };
  app.removed.add(path);

  const leaveOthers = (table: unknown, pattern: RegExp, prefix: string): void => {
    if (table instanceof Unknown)
      app.leave(
        table.place,
        `\`${table.source}\` is not known without running the file. ${byHand}`,
      );
    for (const key of isTable(table) ? Object.keys(table) : [])
      if (!pattern.test(key) && Object(table)[key] && Object(table)[key] !== 'web')
        leave(table!, key, `${prefix}${key} has no counterpart in the settings. ${byHand}`);
  };
  leaveOthers(production, usual.top, '');
  leaveOthers(production.resolve, usual.resolve, 'resolve.');
  leaveOthers(development.devServer, usual.devServer, 'devServer.');

  readOutput(webpack);
  readResolve(webpack);
  readRules(webpack);
  readPlugins(webpack);
  readEntries(webpack);
  readProxy(webpack);
  const { port } = development.devServer ?? {};
  app.port = Number(port instanceof Variable ? port.fallback : port) || app.port;
}

function configOf(app: OldApp, path: string, isProduction: boolean): Loose {
  const exported = evaluateFile(path, { app, isProduction, steps: 0 });
  const env = {
    production: isProduction,
    prod: isProduction,
    server: !isProduction,
    extractCss: isProduction,
  };
  const [config, ...others] = listOf(
    typeof exported === 'function'
      ? exported(env, { mode: isProduction ? 'production' : 'development' })
      : exported,
  );
  if (others.length > 0)
    app.leave(`${path}:1`, `only the first of its configurations was read. ${byHand}`);
  if (isTable(config)) return config;
  app.leave(
    Object(config).place ?? `${path}:1`,
    'this configuration is not known without running it. Carry its globals, aliases and copied files over to aurelia.config.mjs.',
  );
  app.settings.include.push('**');
  return {};
}

function readOutput({ app, production: { output = {} }, leave }: Webpack): void {
  const { publicPath } = output;
  if (typeof publicPath === 'string' && /^\/[^/]/.test(publicPath)) app.settings.base = publicPath;
  else if (publicPath && !/^(\.?\/|auto)$/.test(publicPath))
    leave(
      output,
      'publicPath',
      'assets are now served beside the page. Set `base` if that is a folder of the site.',
    );
  const folder = inProject(output.path);
  if (folder && folder !== 'dist')
    leave(
      output,
      'path',
      `the build now goes to dist/, not ${folder}/. Point your deployment there.`,
    );
}

function readResolve({ app, production: { resolve = {} }, leave }: Webpack): void {
  for (const table of [resolve.alias, resolve.fallback].filter(isTable)) {
    for (const [key, value] of Object.entries(table)) {
      const name = key.replace(/\$$/, '');
      const target =
        inProject(value) ??
        (typeof value === 'string' && /^[\w@]/.test(value) ? `node_modules/${value}` : undefined);
      // There is one copy of it anyway, and a package's import of Node's modules is empty anyway.
      if (target === `node_modules/${name}` || (value === false && table === resolve.fallback))
        continue;
      if (!target)
        leave(
          table,
          key,
          `the alias ${key} could not be read. Add it to \`paths\` in the tsconfig.`,
        );
      else
        Object.assign(
          app.aliases,
          { [name]: [`./${target}`] },
          name === key && !/\.\w+$/.test(target) && { [`${name}/*`]: [`./${target}/*`] },
        );
    }
  }
  for (const folder of listOf(resolve.modules)) addRoot(app, folder);
}

function addRoot(app: OldApp, folder: unknown): void {
  const path = inProject(folder) ?? String(folder).replace(/^\.\/|\/$/g, '');
  if (typeof folder === 'string' && !['src', 'node_modules'].includes(path))
    (app.aliases['*'] ??= []).push(`./${path}/*`);
}

function readRules({ app, production, development, leave }: Webpack): void {
  const rulesOf = (rules: unknown): Loose[] =>
    listOf(rules).flatMap((rule: Loose) => [rule, ...rulesOf(rule.oneOf ?? rule.rules)]);
  for (const rule of [production, development].flatMap(({ module }) =>
    rulesOf(module?.rules ?? module?.loaders),
  )) {
    if (rule instanceof Unknown)
      app.leave(rule.place, `the rule \`${rule.source}\` could not be read. ${byHand}`);
    if (!isTable(rule)) continue;
    for (const use of listOf([rule.use, rule.loaders, rule.loader && rule]) as Loose[]) {
      const loader = use.loader ?? use;
      const options = use.options ?? {};
      for (const [name = '', query = ''] of (loader instanceof Foreign
        ? [loader.name]
        : String(loader.source ?? loader).split('!')
      ).map((each) => each.split('?'))) {
        if (!usual.loader.test(name))
          leave(
            rule,
            'test',
            `${name} for ${rule.test} has no counterpart. Import such files with ?raw or ?url, or add it to the bundler's configuration.`,
          );
        if (/^(sass|less|stylus)/.test(name)) app.features.push(name.replace('-loader', ''));
        if (name.startsWith('postcss')) app.features.push('postcss');
        if (name.startsWith('css') && (options.modules || query.includes('modules')))
          leave(
            rule,
            'test',
            'css-loader scoped these classes. Add the css-modules feature, and name global stylesheets *.global.css.',
          );
        if (
          name.startsWith('sass') &&
          rule.test instanceof RegExp &&
          rule.test.test('a.css') &&
          app.matching(/^src\/.*\.css$/).length > 0
        )
          leave(
            rule,
            'test',
            '.css files went through Sass. Rename those that use its syntax to .scss; views may go on naming them .css.',
          );
        for (const folder of listOf(options.includePaths ?? options.sassOptions?.includePaths))
          addRoot(app, folder);
        for (const key of ['data', 'prependData', 'additionalData'].filter((each) => options[each]))
          leave(
            options,
            key,
            `${key} was put before each stylesheet. Import it where it is needed.`,
          );
        if (name.startsWith('expose'))
          readExposed(
            app,
            rule,
            listOf([query, options.exposes ?? (typeof options === 'string' && options)]),
            leave,
          );
      }
    }
  }
}

function readExposed(app: OldApp, rule: Loose, names: Loose[], leave: Webpack['leave']): void {
  const [, name] = /node_modules\W+([\w.-]*\w)/.exec(String(rule.test)) ?? [];
  if (!name)
    return leave(
      rule,
      'test',
      'expose-loader set a global. Add it to `globals` in aurelia.config.mjs.',
    );
  for (const each of names)
    app.settings.globals[each.globalName ?? String(each).replace('exposes=', '')] = name;
}

/** Whatever else was an entry ran before the app. */
function readEntries({ app, production, leave }: Webpack): void {
  const { entry } = production;
  const provided = Object.values(app.settings.globals).flat();
  for (const each of listOf(isTable(entry) ? Object.values(entry) : entry)) {
    const id = (inProject(each) ?? String(each)).replace(/^\.\//, '');
    if (typeof each !== 'string')
      leave(
        production,
        'entry',
        'an entry could not be read. List it under `preload` in aurelia.config.mjs.',
      );
    else if (
      !/^aurelia-|^src\/main(\.\w+)?$|^webpack|^(whatwg-fetch|promise-polyfill|regenerator-runtime)/.test(
        id,
      ) &&
      !provided.includes(id)
    )
      app.settings.preload.push(id === each ? id : `./${id}`);
  }
}

function readProxy({ app, development: { devServer = {} }, leave }: Webpack): void {
  const { proxy = {} } = devServer;
  const rules: [unknown, Loose][] =
    isTable(proxy) && !proxy.target
      ? Object.entries(proxy)
      : listOf(proxy).map((rule: Loose) => [rule.context ?? rule.path, rule]);
  for (const [paths, rule] of rules) {
    const { target, pathRewrite, secure, ...rest }: Loose = isTable(rule) ? rule : { target: rule };
    const prefixes = listOf(paths).map((path) => String(path).replace(/\/?\*+$/, '') || '/');
    const isReadable =
      (typeof target === 'string' || target instanceof Variable) &&
      prefixes.length > 0 &&
      prefixes.every((path) => /^\/[^*]*$/.test(path));
    if (!isReadable || (pathRewrite && !isTable(pathRewrite))) {
      leave(
        devServer,
        'proxy',
        'a proxy rule could not be read. Add it to `proxy` in aurelia.config.mjs.',
      );
      continue;
    }
    for (const key of Object.keys(rest).filter(
      (each) => !/^(context|path|changeOrigin|ws|logLevel)$/.test(each),
    ))
      leave(rule, key, `the proxy's option ${key} has no counterpart. ${byHand}`);
    for (const prefix of prefixes)
      app.settings.proxy[prefix] =
        pathRewrite || secure === false ? { target, pathRewrite, secure } : target;
  }
}
