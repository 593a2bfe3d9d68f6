import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { PackageManager } from '../shared/programs.ts';
import type { Blueprint } from '../shared/request.ts';
import { featuresOfLegacyProject } from './legacy.ts';
import { readRecord } from './record.ts';
import { sourceFolderOf } from './source-folder.ts';
import { listSources, readTarget } from './target.ts';
import type { Target } from './target.ts';

/** What the folder already says about the project in it. */
export function inspectFolder(target: Target): Partial<Blueprint> {
  return (
    readRecord(target) ?? {
      features: featuresOfLegacyProject(target),
      packageManager: packageManagerOf(target),
    }
  );
}

function packageManagerOf(target: Target): PackageManager | undefined {
  if (target('pnpm-lock.yaml')) return 'pnpm';
  return target('yarn.lock') ? 'yarn' : undefined;
}

/** Whether there may be views in the folder already. */
export function hasSources(folder: string): boolean {
  return [sourceFolderOf(readTarget(folder)), 'dev-app'].some(
    (name) =>
      statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory() &&
      listSources(folder, `${name}/`).length > 0,
  );
}

/** Versions 0.1 and 0.2 gave every project pnpm's settings. Where pnpm has run on them, they stay. */
export function reliesOnPnpmWorkspace(target: Target): boolean {
  return (
    target('pnpm-lock.yaml') !== undefined &&
    readRecord(target)?.files.has('pnpm-workspace.yaml') === true
  );
}
