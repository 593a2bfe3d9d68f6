// In development, Vite bundles packages ahead of time. Each is known here by its file, so that two
// spellings cannot make two copies.
import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import type { DepOptimizationOptions } from 'vite';
import { includedFiles } from '../aurelia1/included.ts';
import { jsxRuntimes } from '../core/compile/scripts/jsx.ts';
import { foreignWrapper } from '../core/link/foreign.ts';
import { globalSource, preloadedModules } from '../core/link/start.ts';
import { browsersOf } from '../core/project/browsers.ts';
import { constantsOf, definitionsOf } from '../core/project/constants.ts';
import { Inputs } from '../core/project/inputs.ts';
import { kitDir, runtimeFile } from '../core/project/kit.ts';
import type { Project } from '../core/project/project.ts';
import { Syntax } from '../core/read/syntax.ts';
import { resolveId } from '../core/resolve/ids.ts';
import { aureliaPackages, findPackage, packageAround } from '../core/resolve/packages.ts';
import { modulesPlugin } from './modules-plugin.ts';
import { isPackageScript, keyOf } from './prebundled.ts';
import { scanSources, textOf } from './scan.ts';
import type { Session } from './session.ts';

/** The packages' scripts that the app seems to use. One that this misses costs a reload when it is met. */
function findPackageScripts({ project, options }: Session, isTest: boolean): string[] {
  const used = scanSources(project, options.linker, isTest);
  const { globals = {} } = project.settings;
  const { runtimeFiles, impliedPackages } = options.linker;
  const helpers = project.declares('@swc/helpers') ? project.framework.decoratorHelpers : [];
  const implied = [
    ...impliedPackages,
    ...jsxRuntimes(project),
    ...helpers.map((name) => `@swc/helpers/_/${name}`),
  ];
  return [
    ...(isTest ? [] : [runtimeFile('hot-hooks')]),
    ...runtimeFiles(project, !isTest),
    ...implied.flatMap((id) => resolveId(project, id, project.layout.pageFile) ?? []),
    ...Object.keys(globals).map((name) => globalSource(project, name).file),
    ...preloadedModules(project).filter((target) => isAbsolute(target)),
    ...includedFiles(new Inputs(project)),
    ...used,
  ].filter((file) => isPackageScript(project, file));
}

/** Tests leave other packages to Node, so that they can be mocked. What Aurelia's plugins share cannot be. */
function isSharedWithAurelia(project: Project, file: string): boolean {
  const { name, dir, isAurelia, dependencies } = packageAround(project, file);
  if ([name, ...dependencies].some((each) => /^(aurelia$|@aurelia\/|i18next$)/.test(each)))
    return true;
  const plugins = [...aureliaPackages(project).keys()].map((each) =>
    findPackage(project, each, project.layout.pageFile),
  );
  return (
    isAurelia || dir === kitDir || plugins.some((plugin) => plugin?.dependencies.includes(name))
  );
}

export function prebundling(session: Session): DepOptimizationOptions {
  const { project } = session;
  const isTest = Boolean(process.env.VITEST);
  const files = [...new Set(findPackageScripts(session, isTest))].filter(
    (file) =>
      !isTest ||
      isSharedWithAurelia(project, file) ||
      foreignWrapper(project, new Syntax(textOf(file), file)),
  );
  // Vite starts afresh when a plugin's name or the lock changes. A package can change without either.
  const versions = files.map((file) => packageAround(project, file).manifest.version);
  const fingerprint = createHash('sha1')
    .update(JSON.stringify([versions, project.settings, project.publicPath, browsersOf(project)]))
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
