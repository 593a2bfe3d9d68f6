// The owner's webpack configuration, less what the kit would have to ignore.
import { resolve } from 'node:path';
import type { Configuration, RuleSetRule } from 'webpack';
import { baseOf } from '../core/link/page.ts';
import type { Project } from '../core/project/project.ts';
import { kitResolves, refuse, useSetting } from '../core/project/refusals.ts';
import type { Refusal } from '../core/project/refusals.ts';
import { choosesOtherScript } from '../core/resolve/ending-order.ts';
import { isPlainObject } from '../core/project/settings.ts';

/** Calls the file's default export, and checks the result. */
export async function configurationFrom(
  project: Project,
  exported: unknown,
  settings: { minify: boolean },
): Promise<Configuration> {
  const configure = await exported;
  if (typeof configure !== 'function')
    throw new Error(
      'The default export must be a function, or --env could not take effect. Write: export default ({ environment }) => ({ plugins: [aurelia({ environment })], ... })',
    );
  const mode = settings.minify ? 'production' : 'development';
  const made: unknown[] = [await configure(settings, { mode })].flat();
  if (made.length !== 1 || !isPlainObject(made[0]))
    throw new Error(
      'The function must return one configuration. Build any other in a task of its own, in aurelia_project/tasks/.',
    );
  refuse(refusalsOf(project, made[0]));
  return made[0];
}

function refusalsOf(project: Project, config: Configuration): Refusal[] {
  const { output = {}, resolve: resolving = {}, cache } = config;
  const { path, publicPath = '', filename } = output;
  const roots = (resolving.modules ?? []).map((folder) => project.path(folder));
  const lookups = [
    'mainFields',
    'mainFiles',
    'aliasFields',
    'conditionNames',
    'exportsFields',
  ] as const;
  return [
    // With the setting, the plugin refuses it.
    [
      'output.path',
      path && !project.settings.output && !project.layout.ownOutputDirs.includes(resolve(path)),
      useSetting('output'),
    ],
    [
      'output.publicPath',
      !['', 'auto', baseOf(project)].includes(String(publicPath)),
      useSetting('base'),
    ],
    [
      'output.filename',
      typeof filename === 'string' && !filename.endsWith('.js'),
      'End it in .js, with any hash before that.',
    ],
    [
      'output.module',
      output.module ?? Object(config.experiments).outputModule,
      'The page loads classic scripts. Remove it.',
    ],
    [
      'output.clean',
      output.clean,
      'It would delete the static files, and each build starts afresh anyway. Remove it.',
    ],
    ...lookups.map((key): Refusal => [`resolve.${key}`, resolving[key], kitResolves]),
    [
      'resolve.modules before the sources',
      roots.indexOf(project.layout.sourceDir) > 0 && !roots[0].endsWith('node_modules'),
      'The sources come first. Use replace in aurelia.config.mjs to put another file in the place of one.',
    ],
    [
      'the order of resolve.extensions',
      choosesOtherScript(project, resolving.extensions),
      kitResolves,
    ],
    ['resolve.plugins', resolving.plugins?.length, kitResolves],
    ['resolve.symlinks', resolving.symlinks === false, kitResolves],
    [
      'resolve.extensions',
      resolving.extensions?.some((ending) => /\w\.\w/.test(ending)),
      kitResolves,
    ],
    [
      'module.rules for views or stylesheets',
      config.module?.rules?.some((rule) => isForKitFiles(Object(rule))),
      'The kit compiles those. Use postcss.config.mjs, or sass in aurelia.config.mjs.',
    ],
    ['amd', config.amd, useSetting('shims')],
    ['watch', config.watch, 'Use au run instead.'],
    [
      'cache.type',
      Object(cache).type === 'filesystem',
      'The kit keeps builds on disk itself. Remove it.',
    ],
  ];
}

/** One with a query of its own does get its files. */
function isForKitFiles({ test, resourceQuery, oneOf }: RuleSetRule): boolean {
  if (!(test instanceof RegExp) || resourceQuery || oneOf) return false;
  const takes = (ending: string): boolean => `/x.${ending}`.search(test) >= 0;
  return !takes('js') && ['html', 'css', 'scss', 'sass', 'less', 'styl'].some(takes);
}
