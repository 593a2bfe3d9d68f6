// Ties the checks to a compiler's life.
import type { Compiler } from 'webpack';
import { plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { BuildCheck } from '../open/build-check.ts';
import { LiveCheck } from '../open/live-check.ts';
import type { LiveOptions } from '../open/live-check.ts';

const name = 'aurelia-kit:check';
const checkedByCaller = Symbol(name);

/** `au` runs the check itself: it counts type errors too, and may need no compiler at all. */
export function leaveCheckToCaller(compiler: Compiler): Compiler {
  return Object.assign(compiler, { [checkedByCaller]: true });
}

export function isRunByAu(compiler: Compiler): boolean {
  return checkedByCaller in compiler;
}

/** For the plugin by itself. Type errors are then the business of whatever else the owner runs. */
export function checkViews(compiler: Compiler, projectNow: () => Project): void {
  const { hooks, webpack } = compiler;
  const isOurs = (): boolean => !isRunByAu(compiler);
  let check: BuildCheck | undefined;
  hooks.run.tap(name, () => {
    if (isOurs()) check = new BuildCheck(projectNow());
  });
  hooks.thisCompilation.tap(name, ({ hooks: { processAssets }, errors }) =>
    processAssets.tapPromise(
      { name, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT },
      async () => {
        if (errors.length > 0) check?.stop();
        // Warnings are printed apart from webpack's, which fail some builds.
        else await check?.report().catch((error) => errors.push(plainError(error)));
        check = undefined;
      },
    ),
  );
  hooks.failed.tap(name, () => check?.stop());
  checkWhileWatching(compiler, () => (isOurs() ? projectNow() : undefined), { ignoresTypes: true });
}

export function checkWhileWatching(
  { hooks }: Compiler,
  projectNow: () => Project | undefined,
  options: LiveOptions = {},
): void {
  let live: LiveCheck | undefined;
  hooks.watchRun.tap(name, () => {
    const project = projectNow();
    if (project) (live ??= new LiveCheck(project, options)).pause();
  });
  hooks.done.tap(name, (stats) => {
    if (!stats.hasErrors()) live?.resume();
  });
  hooks.watchClose.tap(name, () => {
    live?.stop();
    live = undefined;
  });
}
