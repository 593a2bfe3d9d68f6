// What the app's own code relies on.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { isKnown, parseLoaderRequest } from '../../../kit/core/resolve/loader-requests.ts';
import { polyfillNames } from '../../../kit/core/resolve/polyfills.ts';
import { Code } from '../app/code.ts';
import { isTable } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { assign } from '../evaluate/values.ts';

const request =
  /(?:\bfrom|\bimport|\brequire|@use|\bmoduleName|\.plugin)\s*[(=]?\s*['"]~?([^'"\s]+)['"]/g;

export const packageOf = (id: string): string =>
  id
    .replace(/^(text!|.*node_modules\/)/, '')
    .split('/', /^(text!|.*node_modules\/)?@/.test(id) ? 2 : 1)
    .join('/');

/** The packages that these files seem to name, each with its first place. */
export function packagesNamedIn(app: OldApp, paths: string[]): Map<string, string> {
  const found = app
    .search(paths, request)
    .filter(({ match }) => !match[1]!.startsWith('.') || match[1]!.includes('node_modules/'));
  return new Map(found.reverse().map(({ match, place }) => [packageOf(match[1]!), place]));
}

const polyfillRanges: Record<string, string> = {
  assert: '^2.1.0',
  buffer: '^6.0.3',
  events: '^3.3.0',
  path: '^1.0.1',
  punycode: '^2.3.1',
  querystring: '^0.2.1',
  url: '^0.11.4',
  util: '^0.12.5',
};

/** Packages that are known to need nothing of Node's. */
const madeForBrowsers =
  /aurelia|polyfill|^au-|^@(types|fortawesome|popperjs|material)\/|bootstrap|jquery|^(bluebird|bulma.*|chart.*|core-js|d3.*|date-fns|font-awesome|i18next.*|lodash.*|luxon|marked|materialize-css|moment.*|normalize\.css|nprogress|numeral|popper\.js|rxjs|toastr|uikit|whatwg-fetch|isomorphic-fetch|regenerator-runtime|reflect-metadata|tslib|querystringify)$/;

export function readSources(app: OldApp, manifest: Table): void {
  const declared = declaredPackages(manifest);
  const scripts = app.sources.filter((path) => /\.[jt]sx?$/.test(path));
  const named = packagesNamedIn(app, app.sources);

  for (const [dialect, pattern] of [
    ['sass', /\.s[ac]ss\b/],
    ['less', /\.less\b(?!\s*\()/],
    ['stylus', /\.styl\b/],
  ] as const) {
    const isNamed = app.search(app.sources, new RegExp(`${pattern.source}['"]`, 'g')).length > 0;
    if (isNamed || app.sources.some((path) => pattern.test(path))) app.features.unshift(dialect);
  }

  const builtins = [...named.keys()]
    .map((name) => name.replace('node:', ''))
    .filter(
      (name) =>
        isBuiltin(name) &&
        !(name in declared) &&
        !app.sources.some((path) => /^[./]/.test(path.replace(`${app.src}/${name}`, ''))),
    );
  for (const name of builtins.filter((each) => polyfillRanges[each]))
    app.needs[polyfillNames[name] ?? name] = polyfillRanges[name]!;
  const usesGlobals =
    app.search(scripts, /(?<![.\w])(Buffer\b[.(]|process\.(?!env\b)\w)/g).length > 0;
  const mayNeedNode = [...named.keys()].some(
    (name) => name in declared && !madeForBrowsers.test(name),
  );
  if (
    usesGlobals ||
    builtins.some((name) => !polyfillRanges[name]) ||
    (app.hadNodeModules && mayNeedNode)
  ) {
    app.needs['node-stdlib-browser'] = '^1.3.1';
    app.settings.globals = {
      process: 'process',
      Buffer: ['buffer', 'Buffer'],
      ...app.settings.globals,
    };
    app.carried.push(
      "Node's modules, from node-stdlib-browser. If no package needs them, drop it with the globals process and Buffer.",
    );
  }
  if (named.has('regenerator-runtime') && !('regenerator-runtime' in declared))
    app.needs['regenerator-runtime'] = '^0.14.1';
  if (named.has('aurelia-bootstrapper-webpack'))
    app.aliases['aurelia-bootstrapper-webpack'] = ['./node_modules/aurelia-bootstrapper'];

  // webpack's plugin compiled these calls away, so they needed no import.
  const lacksPlatform = (text: string): boolean =>
    /(?<![.\w])PLATFORM\./.test(text) && !/\{[^}]*\bPLATFORM\b[^}]*\}\s*(from|=)/.test(text);
  if (scripts.some((path) => lacksPlatform(app.text(path))))
    app.settings.globals.PLATFORM = ['aurelia-pal', 'PLATFORM'];

  for (const { place, match } of app.search(app.sources, /(?<=['"])!*[\w-]+-loader[?!][^'"]*/g))
    if (!parseLoaderRequest(match[0])?.loaders.every(isKnown))
      app.leave(
        place,
        `${match[0]} names a loader that the kit lacks. Use a plain import, with ?raw or ?url.`,
      );
  reportDeadLinks(app);
  readEnvironmentJson(app);
}

function reportDeadLinks(app: OldApp): void {
  const links = [
    ...app.search(
      app.sources.filter((path) => /(ss|styl)$/.test(path)),
      /(?<!^\s*\/\/.*)\burl\(\s*['"]?([^'")?#]+)/gm,
    ),
    ...app.search(
      app.sources.filter((path) => path.endsWith('.html')),
      /<(?:img|source|video|audio)\b[^>]*\ssrc=["']([^"'?#]+)/g,
    ),
  ];
  for (const { path, place, match } of links) {
    const url = match[1]!.trim();
    if (/^([a-z]+:|\/|~)|[${}@]|node_modules/i.test(url) || !/\.\w+$/.test(url)) continue;
    const name = posix.basename(url).replaceAll('%20', ' ');
    const tail = url.replace(/^(\.\.?\/)+/, '').replaceAll('%20', ' ');
    const candidates = [
      posix.join(posix.dirname(path), posix.dirname(url), name),
      tail,
      `${app.src}/${tail}`,
      `static/${tail}`,
    ];
    const isCopied = Object.values(app.settings.copy).some(
      (target) =>
        target !== '.' && tail.startsWith(String(target)) && !app.hasFolder(String(target)),
    );
    if (!isCopied && !candidates.some((each) => app.has(each)))
      app.leave(place, `warning: ${url} does not exist. Mend or remove the link.`);
  }
}

/** app-settings-loader laid config/environment.production.json over config/environment.json. */
function readEnvironmentJson(app: OldApp): void {
  const [base, production] = ['config/environment.json', 'config/environment.production.json'];
  if (!app.has(base) || !app.has(production)) return;
  const overlay = (under: unknown, over: unknown): unknown =>
    isTable(under) && isTable(over)
      ? assign(
          { ...under },
          Object.fromEntries(
            Object.entries(over).map(([key, value]) => [key, overlay(under[key], value)]),
          ),
        )
      : over;
  const merged = overlay(app.json(base), app.json(production));
  const size = (json: unknown): number => JSON.stringify(json).length;
  if (size(merged) !== size(app.json(production))) {
    app.rewritten.set(production, `${JSON.stringify(merged, null, 2)}\n`);
    app.carried.push(
      `${production} now takes the place of ${base} whole, so it has gained the values that it lacked.`,
    );
  }
  app.settings.replace[base] = new Code(`environment === 'dev' ? '${base}' : '${production}'`);
}

export function specsOf(app: OldApp): string[] {
  return [app.src, 'test', 'tests', 'spec']
    .flatMap((folder) => app.filesIn(folder).filter((path) => !path.startsWith(`${folder}/e2e/`)))
    .filter((path) => /[.-](spec|test)\.[jt]s$/.test(path));
}
