import type { Files } from './compose.ts';
import { mergeManifest } from './manifest-merge.ts';
import type { Target } from './target.ts';

export interface Step {
  action: 'create' | 'merge' | 'keep';
  path: string;
  /** Absent where the step only reports. */
  write?: { path: string; contents: Buffer };
  notes?: string[];
}

/** Decides what to do with each file, without touching any. */
export function planProject(files: Files, target: Target): Step[] {
  return [...files].flatMap(([path, contents]): Step[] => {
    const existing = target(path);
    if (existing === undefined) return [{ action: 'create', path, write: { path, contents } }];
    if (existing === 'not a file') return [keepBoth(path, contents, target)];
    if (existing.equals(contents)) return [];
    return path === 'package.json'
      ? planManifest(existing, contents)
      : [keepBoth(path, contents, target)];
  });
}

function keepBoth(path: string, contents: Buffer, target: Target): Step {
  for (let attempt = 1; ; attempt++) {
    const beside = `${path}__makes${attempt > 1 ? attempt : ''}`;
    const existing = target(beside);
    const step: Step = { action: 'keep', path, notes: [`ours is beside it, as ${beside}`] };
    if (existing === undefined) return { ...step, write: { path: beside, contents } };
    if (existing !== 'not a file' && existing.equals(contents)) return step;
  }
}

function planManifest(existing: Buffer, ours: Buffer): Step[] {
  const path = 'package.json';
  const { text, kept } = mergeManifest(existing.toString(), JSON.parse(ours.toString()));
  const notes = kept.map((entry) => `kept your ${entry}`);
  if (text === existing.toString()) return kept.length ? [{ action: 'keep', path, notes }] : [];
  return [{ action: 'merge', path, notes, write: { path, contents: Buffer.from(text) } }];
}

export function describePlan(steps: Step[]): string {
  return steps
    .flatMap(({ action, path, notes = [] }) => [
      `  ${action.padEnd(8)}${path}`,
      ...notes.map((note) => `            ${note}`),
    ])
    .join('\n');
}
