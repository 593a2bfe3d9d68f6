// What the owner added to Babel.
import { posix } from 'node:path';
import { isPlain } from '../app/code.ts';
import { evaluateFile } from '../evaluate/evaluate.ts';
import { at, isTable, listOf, tableOf, textOf, textsOf } from '../app/json-shape.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { Reading } from '../evaluate/script.ts';
import {
  Foreign,
  PartlyKnown,
  Unknown,
  cannotTell,
  fromProject,
  placeOf,
} from '../evaluate/values.ts';
import { leaveOthers } from './webpack-config.ts';

type Kind = 'presets' | 'plugins';

/** Browsers, or the new configuration, do what these did. */
const usual =
  /^(env|latest|es20\d\d.*|typescript|istanbul|add-module-exports|external-helpers|__coverage__|syntax-.*|dynamic-import-.*|(proposal|transform)-(decorators(-legacy)?|class-(properties|static-block)|(es2015|es3|modules|async|private|object|optional|nullish|logical|numeric|unicode|json)-.*|runtime|regenerator|exponentiation-operator|dynamic-import|export-namespace-from|typescript|classes|arrow-functions|block-scoping|spread|for-of|parameters|destructuring|template-literals|strict-mode))$/;

const jsx = '@babel/plugin-transform-react-jsx';
const flow = '@babel/plugin-transform-flow-strip-types';
const exportDefault = '@babel/plugin-proposal-export-default-from';

/** Babel 7's package for each, by its short name. */
const successors: Record<string, string> = {
  react: '@babel/preset-react',
  'transform-react-jsx': jsx,
  'transform-export-extensions': exportDefault,
  'proposal-export-default-from': exportDefault,
  'transform-function-bind': '@babel/plugin-proposal-function-bind',
  'transform-do-expressions': '@babel/plugin-proposal-do-expressions',
};
/** All of them have this version. */
const successorRange = '^7.27.1';

function add(app: OldApp, name: string, options?: unknown, range = successorRange): void {
  const kind = /(^|\/|babel-)preset-/.test(name) ? 'presets' : 'plugins';
  app.babel.set(name, { kind, range, options: isPlain(options) ? options : undefined });
}

/** aurelia-cli's first projects let JavaScript carry type annotations. */
export function annotatedScripts(app: OldApp): string[] {
  const annotation =
    /\(\s*\w+\s*:\s*[A-Za-z]|\)\s*:\s*\w+(<.*>)?\s*\{|^\s*(@\w+(\(.*\))?\s+)*((let|const|var|static)\s+)?\w+\s*:\s*[A-Za-z][\w<>[\]]*\s*[=;]/m;
  return [...app.sources, ...app.filesIn('test')].filter(
    (path) => path.endsWith('.js') && annotation.test(app.text(path)),
  );
}

function readRootImport(app: OldApp, options: unknown): void {
  for (const each of listOf(at(options, 'paths') ?? options ?? {})) {
    const prefix = (textOf(at(each, 'rootPathPrefix')) ?? '~').replace(/\/$/, '');
    const folder = posix.join(fromProject(textOf(at(each, 'rootPathSuffix')) ?? '.'), '*');
    app.aliases[`${prefix}/*`] = [`./${folder}`];
  }
}

function readModuleResolver(app: OldApp, options: unknown, place: string): void {
  for (const folder of listOf(at(options, 'root'))) app.addRoot(fromProject(String(folder)));
  for (const [name, target] of Object.entries(textsOf(at(options, 'alias')))) {
    const path = /^[./]/.test(target) ? fromProject(target) : `node_modules/${target}`;
    if (name.startsWith('^'))
      app.leave(place, `the alias ${name} is a pattern. Add it to \`paths\` in the tsconfig.`);
    else
      Object.assign(app.aliases, {
        [name]: [`./${path}`],
        [`${name}/*`]: [`./${posix.join(path, '*')}`],
      });
  }
}

function readEntry(
  app: OldApp,
  kind: Kind,
  entry: unknown,
  place: string,
  environment?: string,
): void {
  const [given, options] = Array.isArray(entry) ? entry : [entry];
  const written =
    given instanceof Foreign ? given.name : textOf(given)?.replace(/^.*node_modules\//, '');
  const name = written?.replace(/^(@babel\/|babel-)?((plugin|preset)-)?/, '') ?? '';
  const word = kind.slice(0, -1);
  const declared = declaredPackages(app.json('package.json'));
  const own = [written, `babel-${word}-${name}`, `@babel/${word}-${name}`].find(
    (each) => each && /babel/.test(each) && each in declared,
  );
  const hasReadableOptions = !JSON.stringify(options, (_, value: unknown) =>
    value instanceof Unknown || value instanceof Foreign || typeof value === 'function'
      ? '\0'
      : value,
  )?.includes('\\u0000');

  if (/flow/.test(name) || name === 'react') {
    if (annotatedScripts(app).length > 0) add(app, flow);
    if (name !== 'react') return;
  }
  if (usual.test(name)) return;
  if (/^stage-\d$/.test(name)) {
    if (app.search(app.sources, /^export (?!default\b)\w+(, *\{.*\})? from\b/gm)[0])
      add(app, exportDefault);
    return;
  }
  if (written && hasReadableOptions && !environment) {
    if (name === 'root-import') return readRootImport(app, options);
    if (name === 'module-resolver') return readModuleResolver(app, options, place);
    if (Object.hasOwn(successors, name)) return add(app, successors[name]!, options);
    if (own && '@babel/core' in declared && isPlain(options))
      return add(app, own, options, declared[own]);
  }
  app.leave(
    given instanceof Unknown ? given.place : place,
    `Babel's ${written ?? word}${environment ? `, for ${environment},` : ''} was not carried over. Add its version for Babel 7 to babel.config.json if the app needs it.`,
  );
}

export function readBabelOptions(
  app: OldApp,
  options: unknown,
  place: string,
  environment?: string,
): void {
  const leave = (table: object, key: string, advice: string): void =>
    app.leave(placeOf(table, key) || place, advice);
  const known =
    /^(presets|plugins|env|sourceMaps?|sourceRoot|sourceType|moduleIds|comments|compact|code|cache\w+|babelrc|retainLines|filename|assumptions|targets)$/;
  leaveOthers({ app, leave }, options, known, (key) => `Babel's option ${key}`);
  if (!isTable(options)) return;
  for (const kind of ['presets', 'plugins'] as const) {
    const entries: unknown[] = Array.isArray(options[kind]) ? options[kind] : [options[kind]];
    for (const entry of entries.filter(Boolean))
      readEntry(app, kind, entry, placeOf(options, kind) || place, environment);
  }
  for (const [name, inner] of Object.entries(environment ? {} : tableOf(options.env)))
    readBabelOptions(app, inner, place, name);
}

export function readBabelFiles(app: OldApp): void {
  const ignore = (): void => {};
  const api = new PartlyKnown(
    {
      cache: new PartlyKnown({ using: ignore, forever: ignore, never: ignore }, () => cannotTell),
      env: (name?: unknown) =>
        name === undefined ? 'production' : listOf(name).includes('production'),
    },
    () => cannotTell,
  );
  for (const path of app.matching(/^(\.babelrc(\.[cm]?js(on)?)?|babel\.config\.([cm]?js|json))$/)) {
    app.removed.add(path);
    // Babel's JSON may be JSON5, which is JavaScript.
    const source = path.endsWith('js')
      ? undefined
      : `module.exports = (${app.config(path).trim() ? app.config(path) : '{}'}\n);`;
    const exported = evaluateFile(path, new Reading(app), {}, source);
    readBabelOptions(app, typeof exported === 'function' ? exported(api) : exported, `${path}:1`);
  }
  const { babel } = app.json('package.json');
  if (babel) readBabelOptions(app, babel, app.placeInJson('package.json', ['babel']));
}
