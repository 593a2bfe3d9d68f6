import { join } from 'node:path';
import type { Config } from 'jest';
import { escapePattern, withSlashes } from '../core/project/files.ts';
import { kitDir } from '../core/project/kit.ts';
import { findRoot } from '../core/project/manifest.ts';
import { openProject } from '../open/project.ts';

const own = (name: string): string => join(kitDir, 'dist', name);

/** Jest's defaults are matched against the whole path. These are set only where that matters, as they limit the owner's. */
function ignoringFoldersAbove(root: string): Config {
  const above = withSlashes(root).split('/');
  const packages = [`^${escapePattern(root)}/(.*/)?node_modules/`];
  return {
    ...(above.includes('__tests__') && {
      testMatch: ['__tests__/**/*', '?(*.)+(spec|test)'].map(
        (stem) => `<rootDir>/**/${stem}.?([mc])[jt]s?(x)`,
      ),
    }),
    ...(above.includes('node_modules') && {
      haste: { retainAllFiles: true },
      testPathIgnorePatterns: packages,
      coveragePathIgnorePatterns: packages,
    }),
  };
}

/** What Jest needs to load an Aurelia app as the build does. */
export async function aurelia(): Promise<Config> {
  // Its resolver and transformer cannot wait for the settings, and run in other processes too.
  const { root, settings } = await openProject(findRoot());
  process.env.AURELIA_KIT_SETTINGS = JSON.stringify(settings);
  return {
    ...ignoringFoldersAbove(root),
    testEnvironment: own('jest/environment.js'),
    resolver: own('jest/resolver.js'),
    setupFiles: [own('runtime/jest-setup.cjs')],
    transform: { '^(?!.*\\.json$)': own('jest/transformer.js') },
    // Jest cannot load a package's ES modules, views or stylesheets as they are.
    transformIgnorePatterns: ['\\.cjs$', `^${escapePattern(own(''))}/`],
  };
}
