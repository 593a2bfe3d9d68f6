// Projects that aurelia-cli made, which have no record.
import type { Files } from '../compose/compose.ts';
import type { Step } from './plan.ts';
import { Refusal, reasonOf } from '../shared/refusal.ts';
import type { Target } from './target.ts';

const settingsPath = 'aurelia_project/aurelia.json';

export function featuresOfLegacyProject(target: Target): string[] | undefined {
  const contents = target(settingsPath);
  if (contents === undefined) return undefined;
  try {
    const { type, bundler, build, transpiler, cssProcessor } = JSON.parse(
      String(contents).replace(/^\uFEFF/, ''),
    );
    if (!['babel', 'typescript'].includes(transpiler?.id))
      throw new Error('transpiler.id is neither "babel" nor "typescript"');
    const isCliBundler = bundler?.id ? bundler.id === 'cli' : Array.isArray(build?.bundles);
    const dialect = { '.scss': 'sass', '.sass': 'sass', '.less': 'less', '.styl': 'stylus' }[
      String(cssProcessor?.fileExtension)
    ];
    return [
      type === 'project:plugin' ? 'plugin' : 'app',
      isCliBundler ? 'cli-bundler' : 'webpack',
      transpiler.id,
      ...(dialect ? [dialect] : []),
    ];
  } catch (error) {
    throw new Refusal(
      `${settingsPath} cannot be read: ${reasonOf(error)}. Nothing was changed. Repair it, then run again.`,
    );
  }
}

const superseded = [
  [
    'webpack.config.js',
    'Carry what you changed in webpack.config.js over to the new configuration, then delete it.',
  ],
  ['index.ejs', 'Carry what you changed in index.ejs over to index.html, then delete it.'],
  [
    'config/environment.json',
    "Move the settings in config/ to aurelia_project/environments/, and import them from 'environment'.",
  ],
  ['.babelrc.js', 'Delete .babelrc.js.'],
  ['.babelrc', 'Delete .babelrc.'],
] as const;

/** What the skeleton cannot do to files that are all the owner's. */
export function legacyChores(steps: Step[], files: Files, target: Target): string[] {
  const beside = steps
    .filter(({ action, notes }) => action === 'keep' && notes?.[0]?.includes('__makes'))
    .map(({ path }) => path);
  const isOwnCode = (path: string): boolean => /^(src|test|dev-app|static)\/|^README/.test(path);
  const tooling = beside.filter((path) => !isOwnCode(path));
  const chores = [
    tooling.length > 0 &&
      `Replace each of these with its __makes file, keeping the changes that you made to it: ${tooling.join(', ')}.`,
    beside.some(isOwnCode) &&
      'Your own code stays as it is. Delete the __makes files beside it once you have looked at them.',
    'In package.json, take our value for each entry listed as kept above, and remove the packages of the old build.',
    ...superseded.map(([path, chore]) => !files.has(path) && target(path) !== undefined && chore),
    "Write every module id as PLATFORM.moduleName('id').",
  ];
  return [
    '',
    'Undo this and add --migrate to have the rest done for you.',
    'Left to do by hand:',
    ...chores.filter(Boolean).map((chore) => `  - ${chore}`),
    '',
  ];
}
