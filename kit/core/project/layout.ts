import { join, resolve } from 'node:path';
import { isFolder } from './files.ts';
import type { Manifest } from './manifest.ts';
import type { Settings } from './settings.ts';

/** Where a project's files are. No other file of the kit spells these names. */
export interface Layout {
  sourceDir: string;
  staticDir: string;
  testDir: string;
  pageFile: string;
  /** Where the app is built to, which a build may empty. For a plugin, that is the app in which it is developed. */
  outputDir: string;
  /** The `output` setting's folder, if it is not dist/. It may hold the owner's files, so it gets only a copy of a finished build. */
  publishDir?: string;
  /** What an app's `outputDir` can be, under any settings. */
  ownOutputDirs: string[];
  /** Where a plugin's package is built to. An app has none. */
  packageDir?: string;
  /** What the kit remembers between runs. It can be deleted at any time. */
  cacheDir: string;
  /** The folders that hold modules, and what their ids start with. */
  moduleRoots: { dir: string; prefix: string }[];
}

export function layoutOf(
  root: string,
  { name, main }: Manifest,
  { src = 'src', output = 'dist' }: Settings,
): Layout {
  const [sourceDir, wanted] = [src, output].map((path) =>
    resolve(root, path.replaceAll('\\', '/')),
  );
  const [dist, staging] = [join(root, 'dist'), join(root, '.generated/build')];
  const app: Layout = {
    sourceDir,
    staticDir: join(root, 'static'),
    testDir: join(root, 'test'),
    pageFile: join(root, 'index.html'),
    ...(wanted === dist ? { outputDir: dist } : { outputDir: staging, publishDir: wanted }),
    ownOutputDirs: [dist, staging],
    cacheDir: join(root, 'node_modules/.cache/aurelia-kit'),
    moduleRoots: [{ dir: sourceDir, prefix: '' }],
  };
  const devApp = join(root, 'dev-app');
  if (main === undefined || !isFolder(devApp)) return app;
  return {
    ...app,
    packageDir: dist,
    outputDir: join(root, '.generated/dev-app'),
    moduleRoots: [
      { dir: devApp, prefix: '' },
      { dir: sourceDir, prefix: `${name}/` },
    ],
  };
}
