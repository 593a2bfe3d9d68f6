// Which of the app's packages served the old build, and go with it.
import { textsOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import type { Lock } from '../locks/locked.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';
import { packageOf, packagesNamedIn } from '../read/sources.ts';

/** These go, unless something of the app's still uses them. */
const oldBuild = new RegExp(
  [
    '^(@babel/|babel-|gulp($|-)|vinyl|karma$|jest($|-(cli|jasmine2|matchers|transform-stub|environment-.*)$)|@jest/|jasmine-core$|istanbul|isparta|protractor|nps($|-))',
    '-loader$',
    '^aurelia-(cli|tools|protractor-plugin|bundler|hot-module-reload)$',
    '^(requirejs|requirejs-text|text|alameda|systemjs|systemjs-(builder|plugin-text)|promise-polyfill|regenerator-runtime|whatwg-fetch|tslib|object\\.assign)$',
    '^(node-sass|sass|less|stylus|autoprefixer|cssnano|postcss|postcss-(url|cssnext)|html-minifier|uglify-js|terser|typescript|ts-node)$',
    '^(browser-sync|connect|connect-(history-api-fallback|injector)|debounce|del|event-stream|merge2|minimatch|ope?n|serve-static|server-destroy|socket\\.io|through2|tree-kill|wait-on|http-server|cross-env|rimraf|run-sequence)$',
    '^@types/(tapable|gulp.*|jest|jasmine|karma)$',
  ].join('|'),
);
/** These go whatever uses them: each is tied to the old build, and most would not install beside our tools. */
const tied =
  /webpack|-extract-plugin$|^(jspm|typings|karma-.*|(ts|babel)-jest|gulp-(babel|typescript)|aurelia-.*nodejs)$/;
const linter = /eslint|tslint|^globals$/;
const webpackConfig = /(^|\/)webpack[^/]*(\/[^/]+)?$|[.-]webpack\.[^/]+$/;

export interface Usage {
  /** What the sources and the settings name, and so reaches the browser. */
  inApp: Set<string>;
  /** With what the owner's other scripts name. */
  used: Set<string>;
  isOld(name: string): boolean;
}

/** `scripts` are those of the owner's that stay. Reports what is left without its tools. */
export function readUsage(
  app: OldApp,
  theirs: Table,
  ours: Record<string, string>,
  { scripts, files, lock }: { scripts: Record<string, string>; files: string[]; lock?: Lock },
): Usage {
  const declared = declaredPackages(theirs);
  const { globals, prepend, preload, copy } = app.settings;
  const inApp = new Set([
    ...packagesNamedIn(app, app.sources).keys(),
    ...[Object.values(globals), prepend, preload, Object.keys(copy), Object.values(app.aliases)]
      .flat(2)
      .map((id) => packageOf(String(id))),
  ]);
  const isTied = (name: string): boolean =>
    name.startsWith('aurelia-')
      ? tied.test(name)
      : !inApp.has(name) &&
        (tied.test(name) ||
          lock?.declared(name, declared[name] ?? '')?.peerDependencies.webpack !== undefined);

  const used = new Set(inApp);
  const inOldConfigs = new Set(
    packagesNamedIn(
      app,
      [...app.removed].filter((path) => /^(build\/|gulpfile|webpack).*\.[cm]?[jt]s$/.test(path)),
    ).keys(),
  );
  for (const path of files) {
    const named = [...packagesNamedIn(app, [path])].filter(([name]) => !name.includes('!'));
    const lost = named.filter(([name]) => name in declared && isTied(name));
    const isConfig = webpackConfig.test(path);
    for (const [name] of named) (isConfig ? inOldConfigs : used).add(name);
    if (isConfig)
      app.leave(
        `${path}:1`,
        'this file was for the old webpack, which is gone with its loaders and plugins. No build reads it: port it, or delete it.',
      );
    else if (lost[0])
      app.leave(
        lost[0][1],
        `this file uses ${lost.map(([name]) => name).join(', ')} of the old build, which cannot stay beside the new tools. Port it, or delete it.`,
      );
  }

  const words = new Set<string>();
  for (const [script, command] of Object.entries(scripts))
    for (const word of command.split(/[\s&|;"']+/)) {
      words.add(word);
      if (word in declared && !(word in ours) && isTied(word) && !script.endsWith(':old'))
        app.leave(
          app.placeInJson('package.json', ['scripts', script]),
          `the script ${script} calls ${word}, which is gone with the old build.`,
        );
    }
  const keepsLinter = /\b[et]slint\b/.test(Object.values(scripts).join(' '));
  if (!keepsLinter)
    app.remove(/^(\.eslintrc(\.\w+)?|\.eslintignore|eslint\.config\.m?js|tslint\.json)$/);
  const inPostcss = new Set(
    app.matching(/^postcss\.config\./).flatMap((path) => app.text(path).split(/['"\s:]+/)),
  );
  const forDevelopment = textsOf(theirs.devDependencies);

  return {
    inApp,
    used,
    isOld(name) {
      if (isTied(name)) return true;
      if (linter.test(name)) return !keepsLinter || /^(gulp|babel)-|-loader$/.test(name);
      if (used.has(name) || words.has(name) || inPostcss.has(name)) return false;
      // What an old configuration imported may also be a command of the owner's, under another name.
      const isHelper = /-plugin$|^(require-dir|yargs|conventional-changelog)$/.test(name);
      return oldBuild.test(name) || (isHelper && name in forDevelopment && inOldConfigs.has(name));
    },
  };
}
