// The keys of aurelia.json that aurelia-cli's own tasks and bundler read, and the kit does not.
import { posix } from 'node:path';
import { filesUnder, readText } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { refuse, useSetting } from '../core/project/refusals.ts';
import type { Refusal } from '../core/project/refusals.ts';
import { isPlainObject } from '../core/project/settings.ts';

type Table = Record<string, unknown>;
const tableOf = (value: unknown): Table => (isPlainObject(value) ? value : {});
const tablesOf = (value: unknown): Table[] => (Array.isArray(value) ? value.map(tableOf) : []);
const isFilled = (value: unknown): boolean => Object.keys(tableOf(value)).length > 0;

/** Whether it is a path, and none of these. */
const isOtherPath = (value: unknown, ...paths: string[]): boolean =>
  typeof value === 'string' && !paths.includes(posix.join(value, '.').replace(/\/$/, ''));

/** A value that says what the kit does anyway is let be, as is a key that one of the owner's tasks names. */
export function checkAureliaJson(project: Project, json: Table): void {
  const { sourceDir, outputDir, publishDir = outputDir } = project.layout;
  const [platform, build, transpiler] = [json.platform, json.build, json.transpiler].map(tableOf);
  const options = tableOf(build.options);
  const isWebpack = project.declares('webpack');

  const places = (name: string, { output, index, baseDir }: Table): Refusal[] => [
    [`${name}.output`, isOtherPath(output, project.relativePath(publishDir)), useSetting('output')],
    [`${name}.index`, isOtherPath(index, 'index.html'), "The page is the project's index.html."],
    [`${name}.baseDir`, isOtherPath(baseDir, '.'), 'Put the files to serve in static/.'],
  ];
  const refusals: Refusal[] = [
    ...places('platform', platform),
    ...places('build.targets', tablesOf(build.targets)[0] ?? {}),
    ['platform.baseUrl', platform.baseUrl, useSetting('base')],
    ['platform.https', platform.https, useSetting('https')],
    ['platform.open', !isWebpack && platform.open, 'Open the address that the server prints.'],
    ['platform.hmr', !isWebpack && platform.hmr, 'The CLI bundler reloads the page instead.'],
    [
      'paths.root',
      isOtherPath(tableOf(json.paths).root, 'src', project.relativePath(sourceDir)),
      useSetting('src'),
    ],
    ['build.copyFiles', isFilled(build.copyFiles), useSetting('copy')],
    [
      'transpiler.options',
      isFilled(transpiler.options),
      "Use the compiler's own configuration file instead.",
    ],
    ['transpiler.source', transpiler.source, useSetting('src or include')],
    ...['cssProcessor', 'markupProcessor', 'jsonProcessor'].map((key): Refusal => [
      key,
      isFilled(json[key]),
      'The kit goes by the ending of each file that the app names. Remove it.',
    ]),
    ...Object.keys(options).map((key): Refusal => [
      `build.options.${key}`,
      !/^(minify|sourcemaps|rev)$/.test(key) && (key !== 'cache' || options.cache === false),
      'The options are minify, sourcemaps and rev.',
    ]),
    [
      'build.options.minify',
      Object.values(tableOf(options.minify)).some(isFilled),
      'It takes environments, as in "stage & prod", and no options for the minifier.',
    ],
    ...(isWebpack ? [] : bundlerRefusals(build)),
  ];
  const isReadByTask = (key: string): boolean =>
    filesUnder(project.path('aurelia_project/tasks'))
      .filter((file) => /\.[cm]?[jt]s$/.test(file))
      .some((file) => readText(file).includes(key));
  refuse(
    refusals.filter(([key, isRefused]) => isRefused && !isReadByTask(key)),
    'aurelia_project/aurelia.json',
  );
  // A project that has changed its bundler may still hold these, and has always built with them.
  const { root: _, ...aliases } = tableOf(json.paths);
  const ofCli = { 'build.bundles': build.bundles, 'build.loader': build.loader, paths: aliases };
  for (const [key, value] of Object.entries(isWebpack ? ofCli : {}))
    if (Object.keys(Object(value)).length > 0 && !isReadByTask(`.${key}`))
      project.warnOnce(
        `aurelia_project/aurelia.json: ${key} is the CLI bundler's, and has no effect on webpack. Remove it.`,
      );
}

function bundlerRefusals({ targets, loader, bundles }: Table): Refusal[] {
  const { type = 'require', plugins, includeBundleMetadataInConfig } = tableOf(loader);
  return [
    ['build.targets', tablesOf(targets).length > 1, 'A build has one target. Keep the first.'],
    ['build.loader.type', type !== 'require', 'Write "require", for RequireJS and Alameda alike.'],
    [
      'build.loader.plugins',
      tablesOf(plugins).some(({ name }) => name !== 'text'),
      'The kit loads views, stylesheets and JSON itself. Remove the plugin.',
    ],
    [
      'build.loader.includeBundleMetadataInConfig',
      includeBundleMetadataInConfig === false,
      'The loader is always told of the bundles. Remove it.',
    ],
    [
      'build.bundles[].options',
      tablesOf(bundles).some(({ options }) => isFilled(options)),
      'Use build.options, which holds for all bundles.',
    ],
  ];
}
