// The options that the owner gave a preprocessor or PostCSS, through a loader or a gulp task.
import { rootPath } from '../app/code.ts';
import { at, listOf } from '../app/json-shape.ts';
import type { OldApp } from '../app/old-app.ts';
import { Foreign, Unknown, fromProject, placeOf } from '../evaluate/values.ts';
import { byHand, leaveOthers } from './webpack-config.ts';

/** These are about the form of the output, or about which Sass runs. */
const usual =
  /^(sourceMaps?(Contents)?|outputStyle|style|implementation|fiber|api|precision|quietDeps|silenceDeprecations|errLogToConsole|sourceComments|indentedSyntax|webpackImporter|compress|keepQuery|ident)$/;

function report(app: OldApp, table: unknown, known: RegExp, tool: string, place: string): void {
  const leave = (inner: object, key: string, advice: string): void =>
    app.leave(placeOf(inner, key) || place, advice);
  const both = new RegExp(`${usual.source}|${known.source}`);
  leaveOthers({ app, leave }, table, both, (key) => `${tool}'s option ${key}`);
}

function foldersOf(app: OldApp, value: unknown, place: string): string[] {
  return listOf(value).flatMap((folder) => {
    if (typeof folder === 'string') return [fromProject(folder)];
    app.leave(
      folder instanceof Unknown || folder instanceof Foreign ? folder.place : place,
      'a load path is not known without running the file. Add it to `sass` in aurelia.config.mjs, or to `paths` in the tsconfig.',
    );
    return [];
  });
}

export function readSassOptions(app: OldApp, options: unknown, place: string): void {
  const sass = app.settings.sass;
  for (const table of [options, at(options, 'sassOptions')]) {
    for (const folder of foldersOf(app, [at(table, 'includePaths'), at(table, 'loadPaths')], place))
      if (!sass.loadPaths?.includes(folder)) (sass.loadPaths ??= []).push(folder);
    for (const key of ['data', 'prependData', 'additionalData']) {
      const text = at(table, key);
      if (text === undefined) continue;
      const own = typeof text === 'string' ? text : undefined;
      if (own === undefined || (sass.additionalData ?? own) !== own)
        app.leave(
          place,
          `Sass's option ${key} is not one text for all environments. Check \`sass\` in aurelia.config.mjs.`,
        );
      // A path in it is now found through the load paths.
      const fromRoot = own?.replaceAll(`${rootPath}/`, '');
      if (fromRoot !== own && !sass.loadPaths?.includes('.')) (sass.loadPaths ??= []).push('.');
      sass.additionalData = fromRoot ?? sass.additionalData;
    }
    report(
      app,
      table,
      /^(sassOptions|(include|load)Paths|data|(prepend|additional)Data)$/,
      'Sass',
      place,
    );
  }
}

/** Less and Stylus look through the aliases. */
export function readOtherOptions(
  app: OldApp,
  tool: 'Less' | 'Stylus',
  options: unknown,
  place: string,
): void {
  for (const table of [options, at(options, `${tool.toLowerCase()}Options`)]) {
    for (const folder of foldersOf(app, [at(table, 'paths'), at(table, 'include')], place))
      app.addRoot(folder);
    report(app, table, /^(paths|include|(less|stylus)Options|include css)$/, tool, place);
  }
}

/** The postcss feature prefixes, and every build minifies and follows imports and links. */
export function readPostcssPlugins(app: OldApp, plugins: unknown, place: string): void {
  const given = typeof plugins === 'function' ? plugins() : plugins;
  for (const entry of Array.isArray(given) ? given.filter(Boolean) : listOf(given)) {
    const plugin: unknown = Array.isArray(entry) ? entry[0] : entry;
    const name = plugin instanceof Foreign ? plugin.name : plugin;
    const isUsual =
      typeof name === 'string' &&
      /^(autoprefixer|cssnano|postcss-(url|import|cssnext))$/.test(name);
    const browsers = plugin instanceof Foreign && at(plugin.args?.[0], 'browsers');
    if (!isUsual)
      app.leave(
        place,
        `the PostCSS plugin ${typeof name === 'string' ? name : 'here'} was not carried over. Add it to postcss.config.mjs.`,
      );
    else if (
      browsers &&
      listOf(browsers).some((query) => !/^last [12] versions?$/.test(String(query)))
    )
      app.leave(
        place,
        `${name}'s browsers were not carried over. List them under browserslist in package.json.`,
      );
  }
}

export function readPostcssOptions(app: OldApp, options: unknown, place: string): void {
  for (const table of [options, at(options, 'postcssOptions')]) {
    readPostcssPlugins(app, at(table, 'plugins'), place);
    report(app, table, /^(plugins|postcssOptions)$/, 'PostCSS', place);
    if (typeof table === 'function')
      app.leave(place, `PostCSS's options could not be read. ${byHand}`);
  }
}
