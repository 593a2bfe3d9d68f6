import { suggest } from './suggest.ts';

export type Constant = string | number | boolean | null | Constant[] | { [key: string]: Constant };

export interface ProxyTarget {
  target: string;
  /** Regular expressions, and what replaces them in the path. */
  pathRewrite?: Record<string, string>;
  /** With `false`, a self-signed certificate is accepted. */
  secure?: boolean;
}

/** What a script that is not a module needs, and the global variable that it sets. */
export interface Shim {
  deps?: string[];
  exports?: string;
}

/** What each Sass file is compiled with. */
export interface SassOptions {
  /** Folders of the project in which `@use` and `@import` look too. */
  loadPaths?: string[];
  /** Sass that is put before each stylesheet. */
  additionalData?: string;
}

export interface Settings {
  /** The folder of the sources. The default is `'src'`. */
  src?: string;
  /** The folder that a build goes to. The default is `'dist'`. */
  output?: string;
  /** The folder of the site, as in `'/shop/'`. */
  base?: string;
  /** Paths that the dev server passes on, as in `{ '/api': 'http://127.0.0.1:3000' }`. */
  proxy?: Record<string, string | ProxyTarget>;
  /** Further names that the dev server answers to, as in `['shop.test']`. `'.shop.test'` covers those below it too. */
  allowedHosts?: string[];
  /** The dev server speaks HTTPS, with these PEM files: `{ key: 'dev.key', cert: 'dev.crt' }`. */
  https?: { key: string; cert: string };
  /** Names to replace with plain values, as in `{ 'process.env.SHOP': 'north' }`. */
  constants?: Record<string, Constant | undefined>;
  /** Globals to set before any other module runs: to a module, or to one of its exports. */
  globals?: Record<string, string | [module: string, exportName: string]>;
  /** Pages to build besides index.html, as in `['admin.html']`. */
  pages?: string[];
  /** Classic scripts that run first, in order. */
  prepend?: string[];
  /** Modules that run before the app, after `globals`. */
  preload?: string[];
  /** Modules among the sources, or in a package, whose ids are put together at run time. */
  include?: string[];
  /** From a project path, or a glob, to a path in the build. `false` takes back what `static/` or an earlier entry gave. */
  copy?: Record<string, string | false>;
  /** Files to use in place of others, both by project path. */
  replace?: Record<string, string>;
  /** By module id, for scripts that are not modules. */
  shims?: Record<string, Shim>;
  sass?: SassOptions;
  /** In Aurelia 2, gives every element a shadow DOM of this mode. */
  shadowDom?: 'open' | 'closed';
  /** With `'warn'`, type errors are printed and the build goes on. */
  typeErrors?: 'fail' | 'warn';
  /** With `'warn'`, mistakes in views are printed and the build goes on. With `'off'`, views are not checked. */
  viewErrors?: 'fail' | 'warn' | 'off';
  /** With `'warn'`, a link, import or module id that leads nowhere does not stop the build. */
  unresolved?: 'fail' | 'warn';
}

export type Config =
  Settings | ((context: { environment: string }) => Settings | Promise<Settings>);

/** Says what is wrong with the value of a key, if anything. */
type Check = (value: unknown, key: string) => string | undefined;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function wrong(key: string, wanted: string, value: unknown): string {
  const found =
    typeof value === 'function'
      ? 'a function'
      : Array.isArray(value)
        ? 'a list'
        : isPlainObject(value)
          ? 'an object'
          : typeof value === 'string'
            ? JSON.stringify(value)
            : String(value);
  return `${key} must be ${wanted}, but is ${found}.`;
}

const text =
  (wanted: string, pattern = /./): Check =>
  (value, key) =>
    typeof value === 'string' && pattern.test(value) ? undefined : wrong(key, wanted, value);

const listOf =
  (check: Check, example: string): Check =>
  (value, key) =>
    Array.isArray(value)
      ? value.map((item, index) => check(item, `${key}[${index}]`)).find(Boolean)
      : wrong(key, `a list, as in ${example}`, value);

const tableOf =
  (checkName: Check, check: Check, example: string): Check =>
  (value, key) =>
    isPlainObject(value)
      ? Object.entries(value)
          .map(
            ([name, item]) =>
              checkName(name, `each key of ${key}`) ??
              check(item, `${key}[${JSON.stringify(name)}]`),
          )
          .find(Boolean)
      : wrong(key, `an object, as in ${example}`, value);

const fields =
  (checks: Record<string, Check>): Check =>
  (value, key) => {
    if (!isPlainObject(value)) return wrong(key || 'the default export', 'an object', value);
    return Object.entries(value)
      .map(([name, item]) => {
        const path = key ? `${key}.${name}` : name;
        if (!Object.hasOwn(checks, name))
          return `unknown key "${path}". ${suggest(name, Object.keys(checks))}`;
        return item === undefined ? undefined : checks[name]!(item, path);
      })
      .find(Boolean);
  };

const constant: Check = (value, key) => {
  if (Array.isArray(value) || (isPlainObject(value) && value.constructor?.name === 'Object'))
    return Object.entries(value)
      .map(([name, item]) => constant(item, `${key}.${name}`))
      .find(Boolean);
  const isPlain =
    value == null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  return isPlain ? undefined : wrong(key, 'a plain value that JSON can hold', value);
};

const address: Check = (value, key) =>
  typeof value === 'string' && /^(http|ws)s?:\/\//.test(value) && URL.canParse(value)
    ? undefined
    : wrong(key, "an address, as in 'http://127.0.0.1:3000'", value);

const proxyTarget: Check = (value, key) =>
  isPlainObject(value)
    ? (fields({
        target: address,
        pathRewrite: tableOf(expression, text('text', /^/), "{ '^/api': '' }"),
        secure: (item, path) =>
          typeof item === 'boolean' ? undefined : wrong(path, 'true or false', item),
      })(value, key) ?? address(value.target, `${key}.target`))
    : address(value, key);

const expression: Check = (value, key) => {
  try {
    return void new RegExp(String(value));
  } catch {
    return wrong(key, 'a regular expression', value);
  }
};

const path = text('a path');
const pathInBuild = text("a path inside the build's folder", /^(?!(.*[/\\])?\.\.([/\\]|$))/);
const moduleId = text('a module id');
const variable = text(
  'a name such as EDITION or process.env.SHOP',
  /^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i,
);
const failOrWarn = text("'fail' or 'warn'", /^(fail|warn)$/);

const keyAndCertificate: Check = (value, key) => {
  if (!isPlainObject(value))
    return wrong(key, "an object, as in { key: 'dev.key', cert: 'dev.crt' }", value);
  // The message would quote the key.
  if (Object.values(value).some((item) => Buffer.isBuffer(item) || /-----BEGIN/.test(String(item))))
    return `${key} takes the paths of the files, and not their contents.`;
  return (
    fields({ key: path, cert: path })(value, key) ??
    path(value.key, `${key}.key`) ??
    path(value.cert, `${key}.cert`)
  );
};

const checkSettings = fields({
  src: path,
  output: path,
  base: text("a folder of the site, as in '/shop/'", /^\/(?!\/)[^\\\s"'<>?#]*$/),
  proxy: tableOf(
    text("a path such as '/api'", /^\//),
    proxyTarget,
    "{ '/api': 'http://127.0.0.1:3000' }",
  ),
  allowedHosts: listOf(
    text(
      "a host's name with no scheme or port, as in 'shop.test'",
      /^\.?[\w-]+(\.[\w-]+)*$|^\[[\da-f:]+\]$/i,
    ),
    "['shop.test']",
  ),
  https: keyAndCertificate,
  constants: tableOf(variable, constant, '{ EDITION: 3 }'),
  globals: tableOf(
    variable,
    (value, key) =>
      (Array.isArray(value) && value.length === 2 ? listOf(text('text'), '') : moduleId)(
        value,
        key,
      ),
    "{ $: 'jquery' }",
  ),
  pages: listOf(text('the path of an .html file', /\.html$/), "['admin.html']"),
  prepend: listOf(path, "['node_modules/x/x.js']"),
  preload: listOf(moduleId, "['bootstrap']"),
  include: listOf(text('a glob'), "['widgets/**']"),
  copy: tableOf(
    path,
    (value, key) => (value === false ? undefined : pathInBuild(value, key)),
    "{ words: 'locales' }",
  ),
  replace: tableOf(path, path, "{ 'src/api.ts': 'src/api.mock.ts' }"),
  shims: tableOf(
    moduleId,
    fields({ deps: listOf(moduleId, "['jquery']"), exports: variable }),
    "{ x: { deps: ['jquery'] } }",
  ),
  sass: fields({ loadPaths: listOf(path, "['theme']"), additionalData: text('Sass') }),
  shadowDom: text("'open' or 'closed'", /^(open|closed)$/),
  typeErrors: failOrWarn,
  viewErrors: text("'fail', 'warn' or 'off'", /^(fail|warn|off)$/),
  unresolved: failOrWarn,
});

export function validateSettings(value: unknown): Settings {
  const problem = checkSettings(value, '');
  if (problem) throw new Error(problem);
  const settings = value as Settings;
  return { ...settings, base: settings.base?.replace(/\/?$/, '/') };
}
