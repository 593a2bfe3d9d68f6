import type { Compiler, Module } from 'webpack';
import type { Project } from '../core/project/project.ts';

/**
 * Where names have hashes, the packages get a file of their own, and so does the list of the other
 * files' names. A change then renames only that list, and the file that holds the change.
 */
export function splitStably({ options }: Compiler, projectOf: () => Project): void {
  const { optimization, output } = options;
  if (typeof output.filename !== 'string' || !/\[(content|chunk)hash/.test(output.filename)) return;
  optimization.runtimeChunk ??= { name: () => 'runtime' };
  // The kit's own modules, which hold the app's views, are a file of a package with a query.
  const test = (module: Module): boolean => {
    const { resource = '' }: { resource?: string } = Object(module);
    return !resource.includes('?') && resource !== '' && projectOf().isInstalled(resource);
  };
  const splitting = (optimization.splitChunks ??= {});
  if (!splitting || splitting.chunks || Object.keys(splitting.cacheGroups ?? {}).length > 0) return;
  splitting.cacheGroups = { vendor: { name: 'vendor', chunks: 'initial', test, enforce: true } };
}
