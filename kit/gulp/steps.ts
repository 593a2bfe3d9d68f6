// The core's steps, for the project of the running command.
import { rm } from 'node:fs/promises';
import { flags, running } from '../au/command.ts';
import * as types from '../core/check/types.ts';
import * as scripts from '../core/compile/scripts/compile.ts';
import type { Script } from '../core/compile/scripts/script.ts';
import { copyPublicFiles } from '../core/project/public-files.ts';

export async function clean(): Promise<void> {
  await rm(running.project.layout.outputDir, { recursive: true, force: true });
}

/** Copies static/, and what the `copy` setting names. */
export function copyStatic(): Promise<void> {
  return copyPublicFiles(running.project);
}

export async function checkTypes(): Promise<void> {
  types.reportTypeErrors(running.project, await types.typeErrorsOf(running.project));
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
  return scripts.compileScript(running.project, source, file, {
    sourceMaps,
    format: format === 'commonjs' ? format : 'es6',
  });
}

/** With --analyze, draws what takes up the build. */
export async function analyze(): Promise<void> {
  if (flags.analyze) (await import('../core/analysis/report.ts')).writeAnalysis(running.project);
}
