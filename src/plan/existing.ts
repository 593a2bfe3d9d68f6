import type { PackageManager } from '../shared/programs.ts';
import type { Blueprint } from '../shared/request.ts';
import { featuresOfLegacyProject } from './legacy.ts';
import { readRecord } from './record.ts';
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

/** Versions 0.1 and 0.2 gave every project pnpm's settings. Where pnpm has run on them, they stay. */
export function reliesOnPnpmWorkspace(target: Target): boolean {
  return (
    target('pnpm-lock.yaml') !== undefined &&
    readRecord(target)?.files.has('pnpm-workspace.yaml') === true
  );
}
