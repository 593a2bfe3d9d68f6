import { join } from 'node:path';
import type { Config } from 'jest';
import { withSlashes } from '../core/project/files.ts';
import { kitDir } from '../core/project/kit.ts';
import { findRoot } from '../core/project/manifest.ts';
import { openProject } from '../open/project.ts';

const own = (name: string): string => join(kitDir, 'dist', name);

/** Jest's own patterns are matched against the whole path, folders above the project included. */
const testsBelowRoot = ['__tests__/**/*', '?(*.)+(spec|test)'].map(
  (stem) => `<rootDir>/**/${stem}.?([mc])[jt]s?(x)`,
);

/** What Jest needs to load an Aurelia app as the build does. */
export async function aurelia(): Promise<Config> {
  // Its resolver and transformer cannot wait for the settings, and run in other processes too.
  const { root, settings } = await openProject(findRoot());
  process.env.AURELIA_KIT_SETTINGS = JSON.stringify(settings);
  return {
    // Set only where it matters, since Jest refuses it beside a `testRegex` of the owner's.
    ...(withSlashes(root).split('/').includes('__tests__') && { testMatch: testsBelowRoot }),
    testEnvironment: own('jest/environment.js'),
    resolver: own('jest/resolver.js'),
    setupFiles: [own('runtime/jest-setup.cjs')],
    transform: { '^(?!.*\\.json$)': own('jest/transformer.js') },
    // Jest cannot load a package's ES modules, views or stylesheets as they are.
    transformIgnorePatterns: ['\\.cjs$', `^${withSlashes(own('')).replace(/[^\w/]/g, '\\$&')}/`],
  };
}
