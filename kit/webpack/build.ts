import { mkdirSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import type { Compiler, Configuration } from 'webpack';
import { configurationFrom } from '../au/own-webpack.ts';
import { BuildCache, reuseNotice } from '../core/cache/build-cache.ts';
import { debug } from '../core/project/debug.ts';
import { importConfig } from '../core/project/import-config.ts';
import type { Project } from '../core/project/project.ts';
import { copyPublicFiles, publicSources } from '../core/project/public-files.ts';
import {
  adoptWebpackAliases,
  webpackConfigFile as configFile,
} from '../core/resolve/bundler-aliases.ts';
import type { LiveOptions } from '../open/live-check.ts';
import { copyOf } from '../open/project.ts';
import { watchSettings } from '../open/watch.ts';
import { configurationAsData, filesUsedBy, filesWrittenBy } from './cache.ts';
import type { Output } from './cache.ts';
import { checkWhileWatching, leaveCheckToCaller } from './check.ts';
import { addPwaOrReport, publishOrReport } from './output.ts';
import { leaveTaskDomain } from './task-domain.ts';

/** Loaded late: the plugin alone must work in a project that has no aurelia-cli. */
export const loadAu = (): Promise<typeof import('../au/command.ts')> => import('../au/command.ts');

/** A mistake that webpack finds in the configuration is then reported with the file's name. */
async function withConfig<Result>(
  project: Project,
  use: (config: Configuration) => Result,
): Promise<Result> {
  const { buildSettings } = await loadAu();
  return importConfig(project.path(configFile), async (exported) =>
    use(await configurationFrom(project, exported, buildSettings)),
  );
}

async function createCompiler(project: Project, made?: Configuration): Promise<Compiler> {
  const webpack = project.load<typeof import('webpack')>('webpack', 'This build');
  const create = (config: Configuration): Compiler => leaveCheckToCaller(webpack(config));
  return made
    ? importConfig(project.path(configFile), () => create(made))
    : withConfig(project, create);
}

/** One whose builds are each followed by a check. */
export async function createWatchingCompiler(
  project: Project,
  options?: LiveOptions,
): Promise<Compiler> {
  const compiler = await createCompiler(project);
  const checked = copyOf(project);
  adoptWebpackAliases(checked, compiler.options);
  checkWhileWatching(compiler, () => checked, options);
  return compiler;
}

export async function bundle(): Promise<void> {
  await leaveTaskDomain();
  const { running } = await loadAu();
  const project = await running.open();
  const [{ joinCheck }, { webpackConfigOf }] = await Promise.all([
    import('../au/check.ts'),
    import('../au/webpack-config.ts'),
  ]);
  const check = await joinCheck(project, 'bundle');
  try {
    await bundleOrReuse(project, await webpackConfigOf(project));
  } catch (error) {
    check.stop();
    throw error;
  }
  await check.report();
  running.hasBuilt = true;
}

async function bundleOrReuse(project: Project, config: Configuration): Promise<void> {
  const data = config.cache === false ? undefined : configurationAsData(config);
  if (!data) debug.cache('not used: %s has plugins, loaders or functions of its own', configFile);
  const cache = data ? new BuildCache(project, 'webpack', data) : undefined;

  let used: string[] = [];
  async function run(): Promise<Output> {
    const compiler = await createCompiler(project, config);
    const stats = (await promisify(compiler.run).call(compiler))!;
    const hasErrors = stats.hasErrors();
    const report = stats.toString({
      preset: 'errors-warnings',
      assets: !hasErrors,
      errorStack: false,
      ...(config.stats !== 'errors-warnings' && !hasErrors && Object(compiler.options.stats)),
    });
    if (hasErrors) throw new Error(report);
    if (cache) used = filesUsedBy(stats.compilation);
    return { files: cache ? filesWrittenBy(stats.compilation) : new Map(), report };
  }
  const { files, report } = await (cache?.reuse('output', run) ?? run());
  if (cache?.isReused) {
    for (const [path, contents] of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
    }
    console.log(reuseNotice);
  }
  cache?.save(used);
  console.log(report);
}

/** Builds now, and after every change. */
export async function watchBundle(onBuilt: (error?: Error | null) => void): Promise<void> {
  await leaveTaskDomain();
  let compiler: Compiler | undefined;
  async function start(project: Project): Promise<void> {
    const next = await createWatchingCompiler(project);
    if (compiler) await promisify(compiler.close).call(compiler);
    compiler = next;
    await rm(project.layout.outputDir, { recursive: true, force: true });
    compiler.hooks.afterCompile.tap('static', ({ contextDependencies }) =>
      contextDependencies.addAll(publicSources(project)),
    );
    compiler.hooks.afterEmit.tapPromise('static', async ({ errors }) => {
      await copyPublicFiles(project);
      await addPwaOrReport(project, project.layout.outputDir, errors);
      if (errors.length === 0) publishOrReport(project, errors);
    });
    compiler.watch(compiler.options.watchOptions, (error, stats) => {
      const report = error?.message ?? stats?.toString('errors-warnings');
      if (report) console.log(report);
      onBuilt(stats?.hasErrors() ? new Error(report) : error);
    });
  }
  const project = await (await loadAu()).running.open();
  await start(project);
  watchSettings(project, start, [configFile]);
}
