// The folders of the project that the current command runs in, for its configuration files and scripts.
import { parseArgs } from 'node:util';
import { pathFrom } from './core/project/files.ts';
import { findRoot } from './core/project/manifest.ts';
import { fixedAliases } from './core/resolve/aliases.ts';
import { idOf } from './core/resolve/ids.ts';
import { readFolders } from './open/folders.ts';
import { projectAt } from './open/project.ts';

const { env } = parseArgs({ options: { env: { type: 'string' } }, strict: false }).values;
const project = projectAt(
  findRoot(),
  'dev',
  readFolders(findRoot(), typeof env === 'string' ? env : 'dev'),
);

export const { root } = project;
export const { sourceDir, staticDir, outputDir, pageFile, moduleRoots } = project.layout;
export { isFile, readText } from './core/project/files.ts';

/** The modules outside `src/` that the app imports by a bare name. */
export function aliasesFor(environment: string): Record<string, string> {
  return fixedAliases(project, environment);
}

export function relativePath(file: string, from: string = root): string {
  return pathFrom(from, file);
}

/** What Aurelia calls a file. */
export function moduleIdOf(file: string): string {
  return idOf(project, file);
}

/** Whether the file is the project's own, and not a package's. */
export function isOwn(file: string): boolean {
  return project.isOwn(file);
}
