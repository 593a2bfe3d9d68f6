import type { BuildOptions } from 'esbuild';
import { constantsOf } from '../core/project/constants.ts';
import { findRoot } from '../core/project/manifest.ts';
import type { Project } from '../core/project/project.ts';
import { openProject } from '../open/project.ts';

export const shellDir = 'dist-electron';

/** One CommonJS file each: a sandboxed preload script can be nothing else. */
export function shellOptions(project: Project): BuildOptions {
  return {
    absWorkingDir: project.root,
    entryPoints: ['main', 'preload'].map(
      (name) => project.findScript(`electron/${name}`) ?? `electron/${name}`,
    ),
    outdir: shellDir,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    external: ['electron', ...(project.manifest.electronExternals ?? [])],
    define: constantsOf(project),
    // The app's settings would point "electron" at the polyfill.
    tsconfigRaw: {},
    logLevel: 'warning',
  };
}

/** Bundles the shell for packaging. */
export async function buildShell(): Promise<void> {
  const { build } = await import('esbuild');
  const options = shellOptions(await openProject(findRoot(), 'prod'));
  await build(options).catch(() => {
    throw new Error('The shell could not be built: see the errors above.');
  });
}
