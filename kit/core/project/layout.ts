import { join } from 'node:path';
import { isFolder } from './files.ts';
import type { Manifest } from './manifest.ts';

/** Where a project's files are. No other file of the kit spells these names. */
export interface Layout {
  sourceDir: string;
  staticDir: string;
  testDir: string;
  pageFile: string;
  /** Where the app is built to. For a plugin, that is the app in which it is developed. */
  outputDir: string;
  /** Where a plugin's package is built to. An app has none. */
  packageDir?: string;
  /** What the kit remembers between runs. It can be deleted at any time. */
  cacheDir: string;
  /** The folders that hold modules, and what their ids start with. */
  moduleRoots: { dir: string; prefix: string }[];
}

export function layoutOf(root: string, { name, main }: Manifest): Layout {
  const sourceDir = join(root, 'src');
  const app: Layout = {
    sourceDir,
    staticDir: join(root, 'static'),
    testDir: join(root, 'test'),
    pageFile: join(root, 'index.html'),
    outputDir: join(root, 'dist'),
    cacheDir: join(root, 'node_modules/.cache/aurelia-kit'),
    moduleRoots: [{ dir: sourceDir, prefix: '' }],
  };
  const devApp = join(root, 'dev-app');
  if (main === undefined || !isFolder(devApp)) return app;
  return {
    ...app,
    packageDir: app.outputDir,
    outputDir: join(root, '.generated/dev-app'),
    moduleRoots: [
      { dir: devApp, prefix: '' },
      { dir: sourceDir, prefix: `${name}/` },
    ],
  };
}
