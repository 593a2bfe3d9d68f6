// Rewrites finished scripts for the project's browsers. It is the last step, so that it also
// reaches packages, and whatever a bundler or a minifier has added.
import type { TransformFailure, TransformOptions } from 'esbuild';
import { browsersOf } from '../../project/browsers.ts';
import { Problem } from '../../project/problems.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';
import type { Script } from './script.ts';

export interface Lowering {
  /** For messages. */
  name: string;
  /** Whose the top-level names are: the script's own, the page's, or nobody's, as it declares none. */
  scope: 'module' | 'page' | 'none';
  minify: boolean;
  sourceMaps: boolean;
  /** Whether a top-level `await` passes, whatever the browsers. */
  mayWait?: boolean;
}

type Target = Pick<TransformOptions, 'target' | 'supported'>;

/** Whether the browsers can run the code as it is. */
async function suits(code: string, target: Target): Promise<boolean> {
  const { transform } = await import('esbuild');
  const [lowered, plain] = await Promise.all(
    [target, {}].map((options) =>
      transform(code, { ...options, logLevel: 'silent' }).catch(() => undefined),
    ),
  );
  // What is no script at all is for the bundler or the browser to report.
  return (
    !plain || (lowered?.code === plain.code && lowered.warnings.length <= plain.warnings.length)
  );
}

/** What esbuild is told, wherever it writes a script for the page. */
export const scriptTargetOf = perProject(async (project): Promise<Target> => {
  const { targets, promised } = browsersOf(project);
  if (targets.length === 0) return {};
  const canWait = await suits('export default await 0', { target: promised });
  const supported = {
    // esbuild would refuse all destructuring, for a rare fault of Safari's before 14.1.
    destructuring: true,
    // Every browser that can run the app has these, though a year before 2020 does not. Lowered, they break.
    'dynamic-import': true,
    'import-meta': true,
    'top-level-await': canWait,
  };
  return { target: targets, supported };
});

/** Whether the browsers lack some of the syntax that the kit's compilers leave. */
export const hasOlderBrowsers = perProject(
  async (project) =>
    browsersOf(project).targets.length > 0 &&
    !(await suits('class A { static { a ??= #b in a } #b }', await scriptTargetOf(project))),
);

/** Nothing, if the script needs no change. A map leads on through the script's own. */
export async function lowerScript(
  project: Project,
  script: Script,
  { name, scope, minify, sourceMaps, mayWait }: Lowering,
): Promise<Script | undefined> {
  const { target, supported } = await scriptTargetOf(project);
  // For newer browsers, a look at every script would slow each save, and seldom find anything.
  if (!target || (project.mode === 'development' && !(await hasOlderBrowsers(project))))
    return undefined;
  const options = {
    target,
    supported: { ...supported, ...(mayWait && { 'top-level-await': true }) },
  };
  if (await suits(script.code, options)) return undefined;

  const { transform } = await import('esbuild');
  const { code, map, warnings } = await transform(script.code, {
    ...options,
    // Lowering renames classes, and Aurelia's conventions read their names.
    keepNames: true,
    minifyWhitespace: minify,
    minifyIdentifiers: minify && scope !== 'page',
    // Otherwise the helpers of one file would replace those of another.
    ...(scope === 'none' && { banner: '(()=>{', footer: '})();' }),
    sourcemap: sourceMaps,
    sourcefile: name,
    logLevel: 'silent',
  }).catch(({ errors: [{ text }] }: TransformFailure) => {
    throw new Problem(describe(project, name, text));
  });
  for (const { text } of warnings)
    if (text.includes('target environment')) project.warnOnce(describe(project, name, text));
  if (!sourceMaps) return { code };
  return { code, map: script.map ? (await import('./remap.ts')).joinMaps(map, script.map) : map };
}

function describe(project: Project, name: string, text: string): string {
  const cause = text.replace(/ (in|to) the configured target environment.*/, '');
  return `${name}: ${cause} in all of ${browsersOf(project).targets.join(', ')}. Change that code, or name newer browsers in the browserslist or the bundler's target.`;
}
