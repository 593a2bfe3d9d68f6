import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { root } from '../paths.mjs';

export const shellDir = join(root, 'dist-electron');

/** One CommonJS file each: a sandboxed preload script can be nothing else. */
export const shellOptions: BuildOptions = {
  absWorkingDir: root,
  entryPoints: ['electron/main.{{ext}}', 'electron/preload.{{ext}}'],
  outdir: shellDir,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  external: ['electron'],
  // The app's settings would point "electron" at the polyfill.
  tsconfigRaw: {},
  logLevel: 'warning',
};
