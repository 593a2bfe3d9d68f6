// The files of the moved app: the skeleton's, fitted to what the old configuration meant.
import type { Files } from '../../compose/compose.ts';
import { annotatedScripts } from '../read/babel.ts';
import type { OldApp } from '../app/old-app.ts';
import { movePackages } from './packages.ts';
import { chosenSettings, formatSettings } from './settings-file.ts';
import { moveTests } from './tests.ts';
import { moveTsconfig } from './tsconfig.ts';

export const backupFolder = '.before-aurelia-kit';

/** The skeleton's own files, whose shape is known. */
interface SkeletonJson {
  'package.json': { devDependencies: Record<string, string> };
  'babel.config.json': { presets?: unknown[]; plugins?: unknown[] };
  '.oxlintrc.json': { categories: { correctness: string }; ignorePatterns: string[] };
  'aurelia_project/aurelia.json': {
    platform: { port?: number };
    build: { bundles: object[]; loader: { config: { paths: object } } };
  };
}
type EditJson = <Path extends keyof SkeletonJson>(
  path: Path,
  edit: (json: SkeletonJson[Path]) => void,
) => void;

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Contents by path. `app` gains the files to remove, and what there is to report. */
export function moveProject(app: OldApp, skeleton: Files, features: string[]): Files {
  const texts = new Map(
    [...skeleton]
      .filter(([, contents]) => !contents.includes(0))
      .map(([path, contents]) => [path, String(contents)]),
  );
  const editJson: EditJson = (path, edit) => {
    const json = JSON.parse(texts.get(path)!);
    edit(json);
    texts.set(path, toJson(json));
  };

  app.remove(
    /^(package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|package-scripts\.js|typings\.json)$/,
  );
  moveBabel(app, texts, editJson);
  moveTests(app, features, texts);
  if (features.includes('cli-bundler')) {
    app.settings.include = app.settings.include.filter(
      (glob) =>
        glob !== '**' ||
        ['.js', '.ts'].every((ending) => app.sources.some((path) => path.endsWith(ending))),
    );
    editJson('aurelia_project/aurelia.json', ({ build }) => {
      build.bundles.push(...app.amd.bundles);
      if (Object.keys(app.amd.paths).length > 0) build.loader.config.paths = app.amd.paths;
    });
  } else if (app.amd.place) {
    app.leave(
      app.amd.place,
      "extra bundles and the loader's paths are the CLI bundler's. Name a lazy chunk in PLATFORM.moduleName, and install what was fetched from elsewhere.",
    );
  }
  if (app.port && app.port !== 8080) {
    if (features.includes('vite'))
      texts.set('vite.config.mjs', texts.get('vite.config.mjs')!.replace('8080', String(app.port)));
    else editJson('aurelia_project/aurelia.json', ({ platform }) => (platform.port = app.port));
    app.carried.push(`The dev server's port, ${app.port}.`);
  }

  for (const [path, text] of app.rewritten) texts.set(path, text);
  const ownFiles = app
    .matching(/\.[cm]?[jt]s$/)
    .filter(
      (path) =>
        !app.isSource(path) &&
        !app.removed.has(path) &&
        !app.rewritten.has(path) &&
        !/^(dist|docs|static|bower_components|wwwroot)\/|\/e2e\/|^wallaby|\.min\.js$/.test(path),
    );
  const { manifest, fitInstall } = movePackages(
    app,
    JSON.parse(texts.get('package.json')!),
    ownFiles,
  );
  const indent = /^[ \t]+/m.exec(app.text('package.json'))?.[0] ?? 2;
  texts.set('package.json', `${JSON.stringify(manifest, null, indent)}\n`);

  const tsconfig = features.includes('typescript') ? 'tsconfig.json' : 'jsconfig.json';
  texts.set(
    tsconfig,
    moveTsconfig(
      app,
      app.has('tsconfig.json') ? 'tsconfig.json' : tsconfig,
      JSON.parse(texts.get(tsconfig)!),
      manifest,
      backupFolder,
    ),
  );
  // Without it, TypeScript itself compiles.
  texts.delete('.swcrc');
  texts.set('index.html', app.page);
  texts.set('aurelia.config.mjs', formatSettings(app));
  editJson('.oxlintrc.json', (json) => {
    json.categories.correctness = 'warn';
    // oxlint cannot read JavaScript that has types.
    const annotated = [...app.babel.keys()].some((name) => name.includes('flow'))
      ? annotatedScripts(app)
      : [];
    json.ignorePatterns.push(
      backupFolder,
      ...annotated,
      ...(app.settings.output?.match(/^[^.][^/]*/) ?? []),
    );
  });
  texts.set('.gitignore', moveIgnored(app, texts.get('.gitignore')!));
  moveNpmrc(app, texts);
  fitInstall(texts);

  const keys = chosenSettings(app)
    .map(([key]) => key)
    .filter((key) => !/^(typeErrors|unresolved)$/.test(key));
  if (keys.length > 0) app.carried.unshift(`Settings, in aurelia.config.mjs: ${keys.join(', ')}.`);
  if (Object.keys(app.aliases).length > 0)
    app.carried.push(
      `Aliases, in ${tsconfig}: ${
        Object.keys(app.aliases)
          .filter((name) => !name.endsWith('/*'))
          .join(', ') || Object.keys(app.aliases).join(', ')
      }.`,
    );

  // Where the owner has a file for the same job, such as a Dockerfile, it stays.
  const isOurs =
    /^(package(-lock)?\.json|[jt]sconfig\.json|index\.html|\.gitignore|\.npmrc|\.oxlintrc\.json|aurelia\.config\.mjs)$/;
  const files: Files = new Map([...skeleton].filter(([, contents]) => contents.includes(0)));
  for (const [path, text] of texts)
    if (!app.has(path) || app.removed.has(path) || app.rewritten.has(path) || isOurs.test(path))
      files.set(path, Buffer.from(text));
  return files;
}

function moveBabel(app: OldApp, texts: Map<string, string>, editJson: EditJson): void {
  for (const [name, { kind, range, options }] of app.babel) {
    if (!texts.has('babel.config.json')) {
      if (!name.includes('flow'))
        app.leave(
          'package.json:1',
          `Babel's ${name} was not carried over, since TypeScript now compiles the app. Set its counterpart in tsconfig.json.`,
        );
      continue;
    }
    editJson('babel.config.json', (json) =>
      (json[kind] ??= []).unshift(options ? [name, options] : name),
    );
    editJson('package.json', ({ devDependencies }) => (devDependencies[name] = range));
    app.carried.push(`Babel's ${name}, in babel.config.json.`);
  }
}

function moveIgnored(app: OldApp, ours: string): string {
  const theirs = app.text('.gitignore');
  const names = theirs.split(/\r?\n/).map((line) => line.trim().replace(/^\/|\/$/g, ''));
  const wanted = [...ours.split('\n').filter(Boolean), `${backupFolder}/`].filter(
    (line) => !names.includes(line.replace(/\/$/, '')),
  );
  const kit = names.some((name) => /tgz|^vendor/.test(name))
    ? ['!/vendor/', '!/vendor/aurelia-kit-*.tgz']
    : [];
  return [...(theirs ? [theirs.trimEnd(), ''] : []), ...wanted, ...kit, ''].join(
    theirs.includes('\r\n') ? '\r\n' : '\n',
  );
}

/** The old build needed these lines. */
function moveNpmrc(app: OldApp, texts: Map<string, string>): void {
  const text = app.text('.npmrc');
  const rest = text.replace(/^(legacy-peer-deps|shamefully-hoist|force)\s*=.*\r?\n?/gm, '');
  if (rest === text) return;
  if (rest.replace(/^[#;].*/gm, '').trim()) texts.set('.npmrc', rest);
  else app.removed.add('.npmrc');
}
