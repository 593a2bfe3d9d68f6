// In development, Vite bundles packages ahead of time. Each is known here by its file, so that two
// spellings cannot make two copies.
import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import type { DepOptimizationOptions, DevEnvironment } from 'vite';
import { filesUnder, readText, withSlashes } from '../core/project/files.ts';
import { frameworkOf } from '../open/linker.ts';
import { Inputs } from '../core/project/inputs.ts';
import { kitDir, runtimeFile } from '../core/project/kit.ts';
import { includedFiles, isAppModule, isModule } from '../aurelia1/included.ts';
import { globalSource, preloadedModules } from '../core/link/start.ts';
import type { Project } from '../core/project/project.ts';
import { resolveId } from '../core/resolve/ids.ts';
import { aureliaPackages, findPackage, packageAround } from '../core/resolve/packages.ts';
import { needsAdapting } from '../core/link/foreign.ts';
import { constantsOf, definitionsOf } from '../core/project/constants.ts';
import { modulesPlugin } from './modules-plugin.ts';
import type { Session } from './session.ts';

const request =
  /(?:\b(?:from|import)\s*=?|\b(?:import|require|moduleName|plugin|feature|globalResources)\s*\(\[?|\bview-model=|\bmoduleId:)\s*['"`]([^'"`\n]+)['"`]/g;

const keyOf = (project: Project, file: string): string =>
  project.relativePath(file).replace(/^(?!\.\.\/)/, './');

export function isPackageScript(project: Project, file: string): boolean {
  return /\.[cm]?js$/.test(file) && !project.isOwn(file);
}

/** The packages' scripts that the app seems to use. One that this misses costs a reload when it is met. */
function findPackageScripts(project: Project, isTest: boolean): string[] {
  const folders = [
    ...project.moduleRoots.map(({ dir }) => dir),
    ...(isTest ? [project.path('test')] : []),
  ];
  const sources = folders
    .flatMap(filesUnder)
    .filter((file) => (isTest ? isModule(file) : isAppModule(project, file)));
  const seen = new Set<string>();
  const used = sources.flatMap((file) =>
    [
      ...textOf(file)
        .replace(/\bimport type [^;\n]*/g, '')
        .matchAll(request),
    ].flatMap(([, id]) => {
      if ((id.startsWith('.') && !id.includes('node_modules')) || seen.has(id)) return [];
      seen.add(id);
      return resolveId(project, id, file) ?? [];
    }),
  );
  const { globals = {} } = project.settings;
  const { runtimeFiles, impliedPackages, decoratorHelpers } = frameworkOf(project);
  const helpers = project.declares('@swc/helpers') ? decoratorHelpers : [];
  const implied = [...impliedPackages, ...helpers.map((name) => `@swc/helpers/_/${name}`)];
  return [
    ...(isTest ? [] : [runtimeFile('hot-hooks')]),
    ...runtimeFiles(project, !isTest),
    ...implied.flatMap((id) => resolveId(project, id, project.pageFile) ?? []),
    ...Object.keys(globals).map((name) => globalSource(project, name).file),
    ...preloadedModules(project).filter((target) => isAbsolute(target)),
    ...includedFiles(new Inputs(project)),
    ...used,
  ].filter((file) => isPackageScript(project, file));
}

function textOf(file: string): string {
  try {
    return readText(file);
  } catch {
    // It is reported if the app uses the file.
    return '';
  }
}

/** Tests leave other packages to Node, so that they can be mocked. What Aurelia's plugins share cannot be. */
function isSharedWithAurelia(project: Project, file: string): boolean {
  const { name, dir, isAurelia, dependencies } = packageAround(project, file);
  if ([name, ...dependencies].some((each) => /^(aurelia$|@aurelia\/|i18next$)/.test(each)))
    return true;
  const plugins = [...aureliaPackages(project).keys()].map((each) =>
    findPackage(project, each, project.pageFile),
  );
  return (
    isAurelia || dir === kitDir || plugins.some((plugin) => plugin?.dependencies.includes(name))
  );
}

export function prebundling(session: Session): DepOptimizationOptions {
  const { project } = session;
  const isTest = Boolean(process.env.VITEST);
  const files = [...new Set(findPackageScripts(project, isTest))].filter(
    (file) =>
      !isTest || isSharedWithAurelia(project, file) || needsAdapting(project, textOf(file), file),
  );
  // Vite starts afresh when a plugin's name or the lock changes. A package can change without either.
  const versions = files.map((file) => packageAround(project, file).manifest.version);
  const fingerprint = createHash('sha1')
    .update(JSON.stringify([versions, project.settings, project.publicPath]))
    .digest('hex');
  const options = { ...session.options, isBundled: true, hot: undefined, sourceMaps: false };
  const plugin = modulesPlugin({ ...session, options }, 'packages');
  const define = isTest ? constantsOf(project) : definitionsOf(project);
  return {
    // The list is seldom short of a package, so the page need not wait to see.
    holdUntilCrawlEnd: false,
    include: files.map((file) => keyOf(project, file)),
    // A linked package is being worked on.
    force: files.some((file) => !project.isInstalled(file)) || undefined,
    rolldownOptions: {
      plugins: [{ ...plugin, name: `${plugin.name}:${fingerprint}` }],
      transform: { define },
    },
  };
}

/** The prebundled form of a package's script, if it has or can get one. */
export async function prebundled(
  project: Project,
  file: string,
  { depsOptimizer }: DevEnvironment,
): Promise<string | undefined> {
  if (!depsOptimizer || !isPackageScript(project, file)) return undefined;
  if (
    depsOptimizer.isOptimizedDepFile(withSlashes(file)) ||
    depsOptimizer.options.exclude?.includes(packageAround(project, file).name)
  )
    return undefined;
  await depsOptimizer.scanProcessing;
  const key = keyOf(project, file);
  const { optimized, discovered } = depsOptimizer.metadata;
  const known = optimized[key] ?? discovered[key];
  const info =
    known ??
    (depsOptimizer.options.noDiscovery
      ? undefined
      : depsOptimizer.registerMissingImport(key, withSlashes(file)));
  return info && depsOptimizer.getOptimizedDepId(info);
}
