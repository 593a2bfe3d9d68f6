import { featuresNamed, questionOf } from './catalogue.ts';
import { featuresOfLegacyProject } from '../plan/legacy.ts';
import type { PackageManager } from '../programs.ts';
import { readRecord } from '../plan/record.ts';
import { Refusal } from '../refusal.ts';
import type { Blueprint } from '../request.ts';
import { extendSelection } from './selection.ts';
import type { Target } from '../plan/target.ts';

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

/** Adds or swaps features. A change as large as another bundler must be asked for by name. */
export function changeFeatures(present: string[], named: string[]): string[] {
  const before = present.length > 0 ? extendSelection(present, []) : [];
  for (const name of named) {
    const question = questionOf(name)!;
    const answer = before.find((other) => questionOf(other) === question);
    if (question.isFixed && answer && answer !== name) {
      throw new Refusal(
        `This project has "${answer}", and --here cannot change its ${question.label.toLowerCase()}. Nothing was changed. Make a new project with -s ${name}, and move the code over.`,
      );
    }
  }
  const features = extendSelection(present, named);
  for (const { name, needs } of featuresNamed(present)) {
    const question = questionOf(name);
    const heir = features.find((other) => questionOf(other) === question);
    if (needs || features.includes(name) || !heir || named.includes(heir)) continue;
    throw new Refusal(
      `-s ${named.join(',')} needs "${heir}", but this project has "${name}". To switch, add ${heir} to -s.`,
    );
  }
  return features;
}

export function describeChange(before: string[], after: string[]): string[] {
  const list = (label: string, names: string[]): string[] =>
    names.length > 0 ? [`${label}: ${names.join(', ')}`] : [];
  return [
    ...list(
      'Adding',
      after.filter((name) => !before.includes(name)),
    ),
    ...list(
      'Dropping',
      before.filter((name) => !after.includes(name)),
    ),
  ];
}
