import { rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import type { Compiler, Configuration } from 'webpack';
import type { BuildSettings } from '../au/command.ts';
import { importConfig } from '../core/project/import-config.ts';
import type { Project } from '../core/project/project.ts';
import { copyPublicFiles, publicSources } from '../core/project/public-files.ts';
import { watchSettings } from '../open/watch.ts';

export const configFile = 'webpack.config.mjs';

/** Loaded late: the plugin alone must work in a project that has no aurelia-cli. */
export const loadAu = (): Promise<typeof import('../au/command.ts')> => import('../au/command.ts');

export async function createCompiler(project: Project): Promise<Compiler> {
  const { buildSettings } = await loadAu();
  const webpack = project.load<typeof import('webpack')>('webpack', 'This build');
  return importConfig(
    project.path(configFile),
    async (configure: (settings: BuildSettings) => Configuration) =>
      webpack(await configure(buildSettings)),
  );
}

export async function bundle(): Promise<void> {
  const compiler = await createCompiler(await (await loadAu()).running.open());
  const stats = await promisify(compiler.run).call(compiler);
  const report = stats?.toString({
    preset: 'errors-warnings',
    assets: !stats.hasErrors(),
    errorStack: false,
  });
  if (stats?.hasErrors()) throw new Error(report);
  console.log(report);
}

/** Builds into dist/, now and after every change. */
export async function watchBundle(onBuilt: (error?: Error | null) => void): Promise<void> {
  let compiler: Compiler | undefined;
  async function start(project: Project): Promise<void> {
    const next = await createCompiler(project);
    if (compiler) await promisify(compiler.close).call(compiler);
    compiler = next;
    await rm(project.layout.outputDir, { recursive: true, force: true });
    compiler.hooks.afterCompile.tap('static', ({ contextDependencies }) =>
      contextDependencies.addAll(publicSources(project)),
    );
    compiler.hooks.afterEmit.tapPromise('static', () => copyPublicFiles(project));
    compiler.watch({}, (error, stats) => {
      const report = error?.message ?? stats?.toString('errors-warnings');
      if (report) console.log(report);
      onBuilt(stats?.hasErrors() ? new Error(report) : error);
    });
  }
  const project = await (await loadAu()).running.open();
  await start(project);
  watchSettings(project, start, [configFile]);
}
