// The parts of Node that configuration scripts use, in forms that touch nothing.
import { posix } from 'node:path';
import { Foreign, Unknown, Variable, assign, isTable, rootPath } from './values.ts';

type Table = Record<string, unknown>;

const onStrings =
  (use: (...parts: string[]) => unknown) =>
  (...parts: unknown[]): unknown =>
    parts.every((part) => typeof part === 'string')
      ? use(...parts.map((part) => part.replaceAll('\\', '/')))
      : Unknown;

const isPlain = (value: unknown): boolean =>
  Array.isArray(value) || isTable(value)
    ? Object.values(value).every(isPlain)
    : !(value instanceof Object);

const merging =
  (isDeep: boolean) =>
  (...tables: unknown[]): unknown =>
    tables.some((each) => each instanceof Unknown || each instanceof Foreign)
      ? Unknown
      : tables.filter(isTable).reduce((all, each) => assign(all, each, isDeep));

const safeMethods =
  /^(concat|filter|map|forEach|push|unshift|join|includes|indexOf|slice|toString|toLowerCase|toUpperCase|startsWith|endsWith|trim|split)$/;

export function stubs(isProduction: boolean): {
  globals: Table;
  modules: Table;
  methods(object: unknown, name: string): unknown;
} {
  const merge = (...tables: unknown[]): unknown => merging(true)({}, ...tables);
  return {
    globals: {
      process: {
        env: { NODE_ENV: isProduction ? 'production' : 'development' },
        argv: [],
        cwd: () => rootPath,
      },
      require: {
        resolve: onStrings((name) =>
          posix.resolve(rootPath, name!.startsWith('.') ? '' : 'node_modules', name!),
        ),
      },
      console: { log: () => {} },
      Array: { isArray: Array.isArray },
      Boolean: (value: unknown) => Boolean(value),
      Object: {
        assign: (first: unknown, ...rest: unknown[]) =>
          isTable(first) ? merging(false)(first, ...rest) : Unknown,
      },
      JSON: {
        stringify: (value: unknown) =>
          value instanceof Variable
            ? new Variable(value.code, value.fallback, true)
            : isPlain(value)
              ? JSON.stringify(value)
              : Unknown,
      },
    },
    modules: {
      path: {
        resolve: onStrings((...parts) => posix.resolve(rootPath, ...parts)),
        join: onStrings(posix.join),
      },
      'webpack-merge': merge,
    },
    methods(object, name) {
      if (!safeMethods.test(name) || isTable(object) || !(name in Object(object))) return undefined;
      return (...args: unknown[]) => {
        const isCallable = !/^(filter|map|forEach)$/.test(name) || typeof args[0] === 'function';
        return isCallable ? Object(object)[name].apply(object, args) : Unknown;
      };
    },
  };
}
