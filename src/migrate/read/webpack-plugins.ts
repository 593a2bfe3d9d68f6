import { posix } from 'node:path';
import { Code } from './old-app.ts';
import type { Loose } from './old-app.ts';
import { renderTemplate } from './page.ts';
import { Foreign, Unknown, Variable, inProject, isTable, listOf } from './values.ts';
import { byHand } from './webpack-config.ts';
import type { Webpack } from './webpack-config.ts';

/** The kit does what these did. */
const usual =
  /extract|clean|duplicate|analyzer|terser|uglify|optimize|minimi|commonschunk|hotmodule|namedmodules|hashedmodule|noemit|progress|tsconfigpaths|checker|loaderoptions|sourcemap/i;

type Reader = (webpack: Webpack, plugin: Foreign, options: Loose) => void;

const readers: Record<string, Reader> = {
  ProvidePlugin({ app, leave }, _, table) {
    for (const [name, value] of Object.entries<Loose>(table)) {
      const [id, exportName = 'default'] = listOf(value);
      if (typeof id !== 'string')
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
  // Both environments are read together, below.
  DefinePlugin() {},
  EnvironmentPlugin({ app }, { args = [] }, given) {
    const defaults = isTable(given)
      ? given
      : Object.fromEntries(listOf(args).map((name) => [name, undefined]));
    for (const [name, value] of Object.entries(defaults).filter(([each]) => each !== 'NODE_ENV'))
      app.settings.constants[`process.env.${name}`] = new Code(
        `process.env.${name}${value === undefined ? '' : ` ?? ${JSON.stringify(value)}`}`,
      );
  },
  'copy-webpack-plugin'({ app, production }, { place }, options) {
    for (const pattern of listOf(options.patterns ?? options) as Loose[]) {
      const {
        from,
        to = '',
        context = '',
        globOptions: _,
        ignore: __,
        toType: ___,
        noErrorOnMissing,
        flatten,
        ...rest
      } = isTable(pattern) ? (pattern as Loose) : { from: pattern };
      if (
        ![from, to, context].every((each) => typeof each === 'string') ||
        Object.keys(rest).length > 0 ||
        to.includes('[')
      ) {
        app.leave(
          place,
          'a copied file could not be carried over whole. Add it to `copy` in aurelia.config.mjs.',
        );
        continue;
      }
      const source = posix
        .join(inProject(from) ? '' : (inProject(context) ?? context), inProject(from) ?? from)
        .replace(/\/$/, '');
      const output = production.output?.path;
      let target =
        to.startsWith('/') && typeof output === 'string' ? posix.relative(output, to) : to;
      // A glob's matches kept the folders that it named.
      if (source.includes('*') && !flatten)
        target = posix.join(target, from.replace(/[^/]*\*.*/, ''));
      if (!posix.extname(target) && posix.extname(source))
        target = `${target || '.'}/`.replace('//', '/');
      const isThere =
        source.startsWith('node_modules/') ||
        app.has(source) ||
        app.hasFolder(source.replace(/\/[^/]*\*.*/, ''));
      if (target.startsWith('..') || !isThere) {
        if (!noErrorOnMissing)
          app.leave(
            place,
            `${source} is ${isThere ? 'copied out of the build' : 'not there'}, so it is not in \`copy\`. Add it if the app needs it.`,
          );
      } else if (source !== posix.join('static', target).replace(/\/$/, ''))
        app.settings.copy[source] = target || '.';
    }
  },
  'html-webpack-plugin'({ app }, _, options) {
    const template =
      inProject(options.template) ?? String(options.template ?? '').replace(/^.*!|^\.\//g, '');
    if (app.has(template) && !app.page) app.page = renderTemplate(app, template, options);
  },
  ModuleDependenciesPlugin({ app }, _, table) {
    for (const [owner, ids] of Object.entries(table).filter(
      ([name]) => name !== 'aurelia-testing',
    )) {
      for (const id of listOf(ids).map((each) => String(Object(each).name ?? each))) {
        const isOwn = app.matching(new RegExp(`^src/${owner}\\.[jt]s$`)).length > 0;
        app.settings.include.push(
          id.startsWith('.') ? posix.join(isOwn ? posix.dirname(owner) : owner, id) : id,
        );
      }
    }
  },
  GlobDependenciesPlugin({ app }, _, table) {
    app.settings.include.push(
      ...listOf(Object.values(table)).map((glob) => String(glob).replace(/^(\.\/)?src\//, '')),
    );
  },
  AureliaPlugin({ app, leave }, _, options) {
    if (options.includeAll) app.settings.include.push('**');
    for (const key of Object.keys(options).filter(
      (each) =>
        !/^(includeAll|features|aureliaApp|dist|pal|noHtmlLoader|noWebpackLoader)$/.test(each),
    ))
      leave(options, key, `AureliaPlugin's option ${key} has no counterpart. ${byHand}`);
  },
  // Its first version took in all of src/.
  'aurelia-webpack-plugin': ({ app }) => void app.settings.include.push('**'),
};

const idOf = (request: string): string =>
  inProject(request)?.replace(/^node_modules\/|^src\//, '') ?? request;
const kindOf = (plugin: Foreign): string => plugin.name.split('.').at(-1)!;

export function readPlugins(webpack: Webpack): void {
  const { app, production, development } = webpack;
  const plugins = listOf(production.plugins);
  const isNew = (plugin: unknown): boolean =>
    !plugins.some((each) => Object(each).place === Object(plugin).place);
  for (const plugin of [...plugins, ...listOf(development.plugins).filter(isNew)]) {
    const kind = plugin instanceof Foreign ? kindOf(plugin) : '';
    const [options = {}] = Object(plugin).args ?? [];
    if (
      plugin instanceof Foreign &&
      Object.hasOwn(readers, kind) &&
      !(options instanceof Unknown || options instanceof Foreign)
    )
      readers[kind]!(webpack, plugin, options);
    else if (!usual.test(Object(plugin).name ?? '')) {
      const name = plugin instanceof Foreign ? plugin.name : (Object(plugin).source ?? 'a plugin');
      app.leave(
        Object(plugin).place ?? 'webpack.config.js',
        `${name} was not carried over. Add it to the bundler's configuration if the app needs it.`,
      );
    }
  }
  readConstants(webpack);
}

function readConstants({ app, production, development, leave }: Webpack): void {
  const read = (table: Loose, prefix = ''): [string, unknown][] =>
    Object.entries<Loose>(table).flatMap(([key, code]): [string, unknown][] => {
      if (isTable(code)) return read(code, `${prefix}${key}.`);
      if (code instanceof Variable && code.isStringified)
        return [[prefix + key, new Code(code.code)]];
      try {
        if (code instanceof Object || !/^[\w$.]+$/.test(prefix + key))
          throw new Error('not a plain value');
        return [
          [
            prefix + key,
            typeof code === 'string' ? JSON.parse(code.replace(/^'([^'"\\]*)'$/, '"$1"')) : code,
          ],
        ];
      } catch {
        leave(
          table,
          key,
          `the constant ${prefix}${key} is not a plain value. Add it to \`constants\` in aurelia.config.mjs.`,
        );
        return [];
      }
    });
  const [built, served] = [production, development].map(
    ({ plugins }) =>
      new Map(
        listOf(plugins).flatMap((plugin) =>
          plugin instanceof Foreign &&
          kindOf(plugin) === 'DefinePlugin' &&
          isTable(plugin.args?.[0])
            ? read(plugin.args[0])
            : [],
        ),
      ),
  );
  for (const name of new Set([...built!.keys(), ...served!.keys()])) {
    if (name === 'process.env.NODE_ENV') continue;
    const [inBuild, inServer] = [built!, served!].map(
      (values) => Object(values.get(name)).text ?? String(JSON.stringify(values.get(name))),
    );
    app.settings.constants[name] =
      inBuild === inServer
        ? built!.get(name)
        : new Code(`environment === 'dev' ? ${inServer} : ${inBuild}`);
  }
}
