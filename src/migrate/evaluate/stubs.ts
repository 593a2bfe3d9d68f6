// The parts of Node and of JavaScript that configuration scripts use, in forms that touch nothing.
import { posix } from 'node:path';
import { envFilesOf } from '../../../kit/core/project/env-files.ts';
import {
  formatValue,
  isName,
  isPlain,
  isPrimitive,
  isWritable,
  needsOf,
  rootPath,
} from '../app/code.ts';
import { easyWebpack } from './easy-webpack.ts';
import { at, isTable } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { callOf, memberOf, unary } from './operations.ts';
import { needsRequire } from './portable.ts';
import type { Reading } from './script.ts';
import {
  Expression,
  PartlyKnown,
  Unknown,
  assign,
  cannotTell,
  fromProject,
  isKnownObject,
  isOpaque,
} from './values.ts';

const onStrings =
  (use: (...parts: string[]) => unknown) =>
  (...parts: unknown[]): unknown =>
    parts.every((part) => typeof part === 'string')
      ? use(...parts.map((part) => part.replaceAll('\\', '/')))
      : cannotTell;

const onTable =
  (use: (table: Table) => unknown) =>
  (table: unknown): unknown =>
    isTable(table) && !Object.keys(table).some((key) => key.startsWith('...'))
      ? use(table)
      : cannotTell;

const merging =
  (isDeep: boolean) =>
  (...tables: unknown[]): unknown =>
    tables.some(isOpaque)
      ? cannotTell
      : tables.filter(isTable).reduce((all, each) => assign(all, each, isDeep));

/** Known for plain values, and otherwise left to each build. */
const converting =
  (name: string, convert: (value: string) => unknown) =>
  (...args: unknown[]): unknown =>
    isPrimitive(args[0]) && (args[1] ?? 10) === 10
      ? convert(args[0] as string)
      : callOf(new Expression(name), args);

const partly = (known: Table): PartlyKnown => new PartlyKnown(known, () => cannotTell);

/** A module of Node's, whose functions the new settings can call as well. */
const callable = (name: string, known: Table = {}): PartlyKnown =>
  new PartlyKnown(known, (key) =>
    memberOf(new Expression(`require('node:${name}')`, needsRequire), key),
  );

/** An environment variable that the app's own scripts leave alone. */
export function variable({ hasEnvFile, app }: Reading, name: string): Expression {
  const text = isName(name) ? `process.env.${name}` : `process.env[${formatValue(name)}]`;
  if (name === 'npm_package_version') return packageVersion(app.json('package.json').version);
  // A file may give it its value.
  const today = hasEnvFile ? undefined : { value: undefined };
  return new Expression(text, [], { today });
}

export function packageVersion(value: unknown): Expression {
  return new Expression("require('./package.json').version", needsRequire, { today: { value } });
}

/** As dotenv does. The kit reads the usual files by itself, and no others. */
export function loadVariables(reading: Reading, options: unknown): unknown {
  const path = at(options, 'path') ?? '.env';
  const usual = envFilesOf(reading.launch.environment);
  if (typeof path !== 'string' || isOpaque(options) || !usual.includes(fromProject(path)))
    return cannotTell;
  reading.hasEnvFile ||= reading.app.has(fromProject(path));
  return partly({});
}

function stringify(value: unknown, ...rest: unknown[]): unknown {
  if (!isWritable(value) || rest[0] != null) return cannotTell;
  if (isPlain(value)) return JSON.stringify(value, null, Number(rest[1]) || undefined);
  return new Expression(`JSON.stringify(${formatValue(value)})`, needsOf(value), {
    json: { value },
  });
}

export function globalsOf(reading: Reading): Table {
  const { launch, variables } = reading;
  const ignore = (): void => {};
  return {
    undefined,
    process: partly({
      env: new PartlyKnown(variables, (name) => variable(reading, name)),
      argv: ['node', ...launch.args],
      cwd: () => rootPath,
      traceDeprecation: false,
    }),
    require: partly({
      resolve: onStrings((name) =>
        posix.resolve(rootPath, name!.startsWith('.') ? '' : 'node_modules', name!),
      ),
    }),
    console: new PartlyKnown({}, () => ignore),
    Array: partly({
      isArray: (value: unknown) =>
        isOpaque(value) && !isKnownObject(value) ? cannotTell : Array.isArray(value),
    }),
    Boolean: (value: unknown) =>
      value instanceof Expression
        ? unary('!', unary('!', value))
        : isKnownObject(value) || (isOpaque(value) ? value : Boolean(value)),
    String: converting('String', String),
    Number: converting('Number', Number),
    parseInt: converting('parseInt', (text) => parseInt(text, 10)),
    Date: new Expression('Date'),
    Math: new Expression('Math'),
    Object: partly({
      assign: (first: unknown, ...rest: unknown[]) =>
        isTable(first) && !reading.doubt ? merging(false)(first, ...rest) : cannotTell,
      keys: onTable(Object.keys),
      values: onTable(Object.values),
      entries: onTable(Object.entries),
      freeze: (value: unknown) => value,
    }),
    JSON: partly({
      stringify,
      parse: (text: unknown) => callOf(new Expression('JSON.parse'), [text]),
    }),
  };
}

export function modulesOf(reading: Reading): Table {
  const { app, launch } = reading;
  const merge = (...tables: unknown[]): unknown => merging(true)({}, ...tables.flat());
  const inSeries = onStrings((...commands) => commands.join(' && '));
  const flagValue = onStrings((name) =>
    name === 'env' ? launch.environment : launch.args.includes(`--${name}`) || null,
  );
  return {
    path: partly({
      resolve: onStrings((...parts) => posix.resolve(rootPath, ...parts)),
      join: onStrings(posix.join),
      normalize: onStrings(posix.normalize),
      dirname: onStrings(posix.dirname),
      basename: onStrings(posix.basename),
      sep: '/',
    }),
    fs: callable('fs', {
      existsSync: onStrings((path) => {
        const file = fromProject(path!);
        const isThere = app.has(file) || app.hasFolder(file);
        return isThere || cannotTell;
      }),
    }),
    child_process: callable('child_process'),
    crypto: callable('crypto'),
    os: callable('os'),
    dotenv: partly({ config: (options: unknown) => loadVariables(reading, options) }),
    'webpack-merge': Object.assign(merge, { merge, smart: merge }),
    '@easy-webpack/core': partly(
      easyWebpack(launch.environment === 'dev' ? 'development' : 'production'),
    ),
    'nps-utils': new PartlyKnown(
      { series: inSeries, crossEnv: onStrings((command) => `cross-env ${command}`) },
      () => cannotTell,
    ),
    'aurelia-cli': partly({
      CLIOptions: partly({
        getEnvironment: () => launch.environment,
        getFlagValue: flagValue,
        hasFlag: onStrings((name) => launch.args.includes(`--${name}`)),
      }),
    }),
  };
}

const onPlainValues =
  /^(join|includes|indexOf|toString|toLowerCase|toUpperCase|startsWith|endsWith|trim|split|substring|substr|replace)$/;
const withCallback = /^(filter|map|flatMap|forEach|reduce|some|every|find)$/;

/** A method of a string or a list. */
export function methodOf(reading: Reading, object: unknown, name: string): unknown {
  if (!(typeof object === 'string' || Array.isArray(object)) || !(name in Object(object)))
    return cannotTell;
  const call = (args: unknown[]): unknown => Reflect.apply(Object(object)[name], object, args);
  const isFlat = (value: unknown): boolean => [value].flat().every(isPrimitive);
  if (onPlainValues.test(name))
    return (...args: unknown[]) => (isFlat(object) && isFlat(args) ? call(args) : cannotTell);
  if (typeof object === 'string')
    return /^(slice|concat)$/.test(name)
      ? (...args: unknown[]) => (args.every(isPrimitive) ? call(args) : cannotTell)
      : cannotTell;
  if (/^(push|unshift)$/.test(name))
    return (...args: unknown[]) => call(reading.doubt ? [reading.doubt] : args);
  if (name === 'concat') return (...args: unknown[]) => call(args);
  if (/^(slice|flat)$/.test(name))
    return (...args: unknown[]) => (args.every(isPrimitive) ? call(args) : cannotTell);
  if (!withCallback.test(name)) return cannotTell;
  return (callback: unknown, ...rest: unknown[]) => {
    if (typeof callback !== 'function' || (name === 'reduce' && object.length + rest.length === 0))
      return cannotTell;
    const isTest = /^(filter|some|every|find)$/.test(name);
    let isKnown = true;
    const result = call([
      (...args: unknown[]) => {
        const value: unknown = callback(...args);
        // An item that is itself unknown stays in a list, where its reader reports it.
        const isKept = name === 'filter' && value === args[0];
        if (value === cannotTell || (isTest && isOpaque(value) && !isKept)) isKnown = false;
        return value;
      },
      ...rest,
    ]);
    const hasGaps = name !== 'filter' && isTest && object.some((item) => item instanceof Unknown);
    return isKnown && !hasGaps ? result : cannotTell;
  };
}
