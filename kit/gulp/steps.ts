// The core's steps, for the project of the running command.
import { rm } from 'node:fs/promises';
import { joinCheck } from '../au/check.ts';
import { flags, running } from '../au/command.ts';
import * as types from '../core/check/types.ts';
import * as scripts from '../core/compile/scripts/compile.ts';
import type { Script } from '../core/compile/scripts/script.ts';
import * as styles from '../core/compile/styles/compile.ts';
import * as views from '../core/compile/views/compile.ts';
import { Inputs } from '../core/project/inputs.ts';
import { copyPublicFiles } from '../core/project/public-files.ts';
import { reusing } from './amd/cache.ts';

export async function clean(): Promise<void> {
  await rm(running.project.layout.outputDir, { recursive: true, force: true });
}

/** Copies static/, and what the `copy` setting names. */
export function copyStatic(): Promise<void> {
  return copyPublicFiles(running.project);
}

/** Makes type errors count. Views are checked with or without this task, in the same run of the compiler. */
export async function checkTypes(): Promise<void> {
  const { project, isWatching, hasTests } = running;
  if (isWatching || hasTests || !types.hasTypes(project))
    types.reportTypeErrors(project, await types.typeErrorsOf(project));
  else await (await joinCheck(project, 'types')).withTypes().report();
}

export function emitDeclarations(): Promise<void> {
  return types.runTsc(running.project, 'tsconfig.package.json');
}

/** Gives an ES module, unless CommonJS is asked for. The AMD loader's part comes later, bundle by bundle. */
export function compileScript(
  source: string,
  file: string,
  { sourceMaps, format }: { sourceMaps: boolean; format?: string },
): Promise<Script> {
  const { project } = running;
  const options = { sourceMaps, format: format === 'commonjs' ? format : 'es6' } as const;
  return reusing(['script', file, source, options], new Inputs(project), () =>
    scripts.compileScript(project, source, file, options),
  );
}

export const compileView: typeof views.compileView = (file, inputs, { minify }) =>
  reusing(['view', file, minify], inputs, (own) => views.compileView(file, own, { minify }));

export const compileStylesheet: typeof styles.compileStylesheet = (file, inputs, options) =>
  reusing(['stylesheet', file, options.minify, options.sourceMaps], inputs, (own) =>
    styles.compileStylesheet(file, own, options),
  );

/** With --analyze, draws what takes up the build. */
export async function analyze(): Promise<void> {
  if (flags.analyze) (await import('../core/analysis/report.ts')).writeAnalysis(running.project);
}
