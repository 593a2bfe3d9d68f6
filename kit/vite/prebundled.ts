// Leads a package's script to the copy that Vite has bundled ahead of time.
import type { DevEnvironment } from 'vite';
import { withSlashes } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { packageAround } from '../core/resolve/packages.ts';

export const keyOf = (project: Project, file: string): string =>
  project.relativePath(file).replace(/^(?!\.\.\/)/, './');

export function isPackageScript(project: Project, file: string): boolean {
  return /\.[cm]?js$/.test(file) && !project.isOwn(file);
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
