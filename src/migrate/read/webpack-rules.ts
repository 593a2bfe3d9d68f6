// What a webpack configuration's loaders, and their options, meant.
import { assetPattern, isText } from '../../../kit/core/project/files.ts';
import { readBabelOptions } from './babel.ts';
import { at, isTable, listOf, textOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { readOtherOptions, readPostcssOptions, readSassOptions } from './style-options.ts';
import { Foreign, Unknown, placeOf } from '../evaluate/values.ts';
import { byHand, leaveOthers } from './webpack-config.ts';
import type { Webpack } from './webpack-config.ts';

interface Use {
  /** Without `-loader`. */
  name: string;
  options: unknown;
  rule: Table;
  place: string;
}

/** The loaders whose work the kit does, each with the options that change nothing for the app. */
const usualOptions: [RegExp, RegExp][] = [
  [
    /^(awesome-typescript|ts)$/,
    /^(silent|transpileOnly|happyPackMode|experimentalWatchApi|use\w*Cache|reportFiles|onlyCompileBundledFiles|logLevel)$/,
  ],
  [/^css$/, /^(sourceMap|minimize|importLoaders|esModule|modules|localIdentName|camelCase)$/],
  [
    /^(style|resolve-url|source-map|json|raw)$/,
    /^(sourceMap|hmr|esModule|singleton|keepQuery|debug)$/,
  ],
  [
    /^html$/,
    /^(minimize|esModule|attrs|attributes|sources|interpolate|removeComments|collapseWhitespace)$/,
  ],
  [/^(file|url)$/, /^(limit|mimetype|name|esModule|outputPath|publicPath|fallback)$/],
  [/^(istanbul-instrumenter|app-settings|cache|thread|eslint|tslint)$|extract/i, /./],
];

/** As in `?limit=9&a[]=x` or `?{"limit":9}`. */
function optionsOfQuery(query: string): unknown {
  if (query.startsWith('{')) {
    try {
      return JSON.parse(query);
    } catch {
      return { [query]: true };
    }
  }
  const options: Table = {};
  for (const [key, value] of new URLSearchParams(query.replaceAll(',', '&'))) {
    const name = key.replace(/\[\]$/, '').trim();
    options[name] = key.endsWith('[]') ? [...listOf(options[name]), value] : value || true;
  }
  return options;
}

function usesOf(webpack: Webpack, rule: Table, given: unknown, depth = 0): Use[] {
  const place = placeOf(rule, 'test') || `${webpack.path}:1`;
  return listOf(given).flatMap((use): Use[] => {
    const loader = isTable(use) ? use.loader : use;
    const options = at(use, 'options') ?? at(use, 'query');
    // The plugin that wrote stylesheets to files took the other loaders as its argument.
    if (loader instanceof Foreign && /extract/i.test(loader.name))
      return depth > 2
        ? []
        : listOf(loader.args).flatMap((each) =>
            usesOf(webpack, rule, at(each, 'use') ?? at(each, 'loader') ?? each, depth + 1),
          );
    const text = loader instanceof Foreign ? loader.name : textOf(loader);
    if (text === undefined) {
      if (Array.isArray(loader) && depth < 2) return usesOf(webpack, rule, loader, depth + 1);
      webpack.app.leave(
        loader instanceof Unknown ? loader.place : place,
        `a loader could not be read. ${byHand}`,
      );
      return [];
    }
    return text
      .split('!')
      .filter(Boolean)
      .map((each) => {
        const [request = '', query] = each.split(/\?(.*)/);
        const name = request.replace(/^.*node_modules\/|-loader\b.*/g, '');
        return { name, options: query ? optionsOfQuery(query) : options, rule, place };
      });
  });
}

export function readRules(webpack: Webpack): void {
  const rulesOf = (rules: unknown, depth = 0): unknown[] =>
    listOf(depth < 10 && rules).flatMap((rule) => [
      rule,
      ...rulesOf(at(rule, 'oneOf') ?? at(rule, 'rules'), depth + 1),
    ]);
  for (const { module } of webpack.configs.values()) {
    leaveOthers(
      webpack,
      module,
      /^(rules|loaders|preLoaders|noParse|\w+Critical)$/,
      (key) => `module.${key}`,
    );
    for (const rule of rulesOf([at(module, 'rules'), at(module, 'loaders')])) {
      if (rule instanceof Unknown)
        webpack.app.leave(rule.place, `the rule \`${rule.source}\` could not be read. ${byHand}`);
      if (!isTable(rule)) continue;
      for (const use of usesOf(webpack, rule, [rule.use, rule.loaders, rule.loader && rule]))
        readUse(webpack, use);
      checkMeaning(webpack, rule);
    }
  }
}

/** The kit goes by a file's ending, and a rule may have given such a file another meaning. */
function checkMeaning(webpack: Webpack, rule: Table): void {
  const { test, type } = rule;
  const [last] = usesOf(webpack, rule, [rule.use, rule.loaders, rule.loader && rule]);
  const kind = last?.name ?? textOf(type) ?? '';
  const wasText = /^(raw|html|text|asset\/source)$/.test(kind);
  if (!(test instanceof RegExp) || !(wasText || /^(file|url|asset.*)$/.test(kind))) return;
  const file = webpack.app
    .filesIn(webpack.app.src)
    .find((path) => path.search(test) >= 0 && !(wasText ? isText(path) : assetPattern.test(path)));
  if (file)
    webpack.leave(
      rule,
      'test',
      `importing a file such as ${file} gave its ${wasText ? 'text' : 'address'}. Add ${wasText ? '?raw' : '?url'} to each such import.`,
    );
}

function readUse(webpack: Webpack, use: Use): void {
  const { app } = webpack;
  const { name, options, rule, place } = use;
  if (/^(sass|fast-sass|less|stylus|postcss)$/.test(name))
    app.features.push(name.replace('fast-', ''));
  if (name.endsWith('sass')) {
    readSassOptions(app, options, place);
    const takesCss = rule.test instanceof RegExp && 'a.css'.search(rule.test) >= 0;
    if (takesCss && app.sources.some((path) => path.endsWith('.css')))
      app.leave(
        place,
        '.css files went through Sass. Rename those that use its syntax to .scss; views may go on naming them .css.',
      );
  } else if (name === 'less' || name === 'stylus')
    readOtherOptions(app, name === 'less' ? 'Less' : 'Stylus', options, place);
  else if (name === 'postcss') readPostcssOptions(app, options, place);
  else if (name === 'babel') readBabelOptions(app, options, place);
  else if (name === 'expose') readExposed(webpack, use);
  else {
    const [, known] = usualOptions.find(([loader]) => loader.test(name)) ?? [];
    if (known)
      leaveOthers(
        { app, leave: (table, key, advice) => app.leave(placeOf(table, key) || place, advice) },
        options,
        known,
        (key) => `${name}-loader's option ${key}`,
      );
    else
      app.leave(
        place,
        `${name}-loader${rule.test instanceof RegExp ? ` for ${rule.test}` : ''} has no counterpart. Import such files with ?raw or ?url, or add it to the bundler's configuration.`,
      );
    if (name === 'css' && at(options, 'modules'))
      app.leave(
        place,
        'css-loader scoped these classes. Add the css-modules feature, and name global stylesheets *.global.css.',
      );
  }
}

function readExposed({ app }: Webpack, { rule, options, place }: Use): void {
  const { test } = rule;
  const file = test instanceof RegExp ? test.source : (textOf(test) ?? '');
  const [, name] = /node_modules\W+([\w.-]*\w)/.exec(file) ?? [];
  const exposed = listOf(
    at(options, 'exposes') ?? (isTable(options) ? Object.keys(options) : options),
  );
  for (const each of exposed.map((entry) => at(entry, 'globalName') ?? entry))
    if (name && typeof each === 'string' && /^[\w$.]+$/.test(each))
      app.settings.globals[each] = name;
    else app.leave(place, 'expose-loader set a global. Add it to `globals` in aurelia.config.mjs.');
}
