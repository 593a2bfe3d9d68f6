// webpack's part in the `output` setting.
import { rmSync } from 'node:fs';
import type { Compiler } from 'webpack';
import { markAddresses } from '../core/link/output-address.ts';
import { publishBuild } from '../core/link/publish.ts';
import { addPwa } from '../core/link/pwa.ts';
import { Problem, plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { isRunByAu } from './check.ts';

export function connectOutput(compiler: Compiler, project: Project): void {
  const { outputDir, ownOutputDirs } = project.layout;
  const { output } = compiler.options;
  // The configuration's path is from before the settings changed, or from another environment's.
  if (ownOutputDirs.includes(output.path!)) compiler.outputPath = output.path = outputDir;
  if (!isRunByAu(compiler) && !process.env.WEBPACK_SERVE)
    compiler.hooks.afterEmit.tapPromise({ name: 'aurelia-kit:pwa', stage: 999 }, ({ errors }) =>
      addPwaOrReport(project, output.path!, errors),
    );
  // webpack-dev-server sets this, and writes no files.
  if (!project.settings.output || process.env.WEBPACK_SERVE) return;
  if (output.path !== outputDir)
    throw new Problem(
      "Both output in aurelia.config.mjs and webpack's output.path say where a build goes. Remove output.path.",
    );
  markAddresses(project);
  // `au` has further steps, and publishes after the last.
  if (isRunByAu(compiler)) return;
  rmSync(outputDir, { recursive: true, force: true });
  compiler.hooks.afterEmit.tap({ name: 'aurelia-kit:output', stage: 1000 }, ({ errors }) => {
    if (errors.length === 0) publishOrReport(project, errors);
  });
}

export async function addPwaOrReport(
  project: Project,
  folder: string,
  errors: Error[],
): Promise<void> {
  if (errors.length === 0)
    await addPwa(project, folder).catch((error) => errors.push(plainError(error)));
}

export function publishOrReport(project: Project, errors: Error[]): void {
  try {
    publishBuild(project);
  } catch (error) {
    errors.push(plainError(error));
  }
}
