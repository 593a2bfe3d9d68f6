import type { Files } from '../compose/compose.ts';
import { kitName, peerFloors } from '../compose/kit.ts';
import { hashFile } from './hashes.ts';
import { mergeManifest } from './manifest-merge.ts';
import type { Baseline } from './record.ts';
import { movedContents, movedPath, sourceFolderOf } from './source-folder.ts';
import type { Target } from './target.ts';

export interface Step {
  action: 'create' | 'replace' | 'merge' | 'update' | 'remove' | 'keep';
  path: string;
  /** Absent where the step removes, or only reports. */
  write?: { path: string; contents: Buffer };
  notes?: string[];
}

/**
 * Decides what to do with each file, without touching any. A file is the owner's unless it still is
 * what the skeleton last generated. Planning again after any part of the plan gives the rest of it.
 */
export function planProject(files: Files, target: Target, baseline: Baseline): Step[] {
  const folder = sourceFolderOf(target);
  if (folder === 'src') return planFiles(files, target, baseline);
  const templateOf = (path: string): string => path.replace(/__makes\d*$/, '');
  // The plan is made as if the sources were in src/, and then moved.
  const asTemplates: Target = (path) => {
    const [found, ours] = [target(movedPath(path, folder)), files.get(templateOf(path))];
    const moved = ours && movedContents(templateOf(path), ours, folder);
    return moved && found instanceof Buffer && hashFile(found) === hashFile(moved) ? ours : found;
  };
  return planFiles(files, asTemplates, baseline).map(({ action, path, write, notes }) => ({
    action,
    path: movedPath(path, folder),
    write: write && {
      path: movedPath(write.path, folder),
      contents: movedContents(path, write.contents, folder),
    },
    notes: notes?.map((note) => note.replace(/(?<=^| )src(?=\/)/, () => folder)),
  }));
}

function planFiles(files: Files, target: Target, baseline: Baseline): Step[] {
  const dropped = [...baseline.files.keys()].filter((path) => !files.has(path));
  return [
    ...[...files].flatMap(([path, contents]) => planFile(path, contents, files, target, baseline)),
    ...dropped.flatMap((path) => planDropped(path, files, target, baseline)),
  ];
}

function planFile(
  path: string,
  contents: Buffer,
  files: Files,
  target: Target,
  baseline: Baseline,
): Step[] {
  const existing = target(path);
  const before = baseline.files.get(path);
  const hash = hashFile(contents);
  // The owner may delete any file but the kit, without which nothing installs.
  const isKit = path.startsWith(`vendor/${kitName}-`);
  if (before === hash && !(isKit && existing === undefined)) return [];
  if (existing === undefined) {
    if (
      (before !== undefined && !isKit) ||
      (path === 'package-lock.json' && hasOwnManifest(files, target, baseline))
    )
      return [];
    return [{ action: 'create', path, write: { path, contents } }];
  }
  if (existing === 'not a file') return [keepBoth(path, contents, target, before)];
  if (hashFile(existing) === hash) return [];
  if (hashFile(existing) === before) {
    return [
      { action: 'replace', path, write: { path, contents: withLineEndsOf(existing, contents) } },
    ];
  }
  if (path === 'package.json') return planManifest(existing, contents, baseline);
  if (path === 'package-lock.json')
    return [{ action: 'keep', path, notes: ['an install brings it up to date'] }];
  return [keepBoth(path, contents, target, before)];
}

/** Our lock would not describe a package.json that we did not start. */
function hasOwnManifest(files: Files, target: Target, baseline: Baseline): boolean {
  const existing = target('package.json');
  if (existing === undefined || baseline.files.has('package.json')) return false;
  return existing === 'not a file' || hashFile(existing) !== hashFile(files.get('package.json')!);
}

function planDropped(path: string, files: Files, target: Target, baseline: Baseline): Step[] {
  const isUntouched = (each: string): boolean => {
    const existing = target(each);
    return existing instanceof Buffer && hashFile(existing) === baseline.files.get(path);
  };
  const removals = [path, `${path}__makes`]
    .filter(isUntouched)
    .map((each): Step => ({ action: 'remove', path: each }));
  if (isUntouched(path) || target(path) === undefined) return removals;

  // Another language or dialect renames a file.
  const stem = path.replace(/\w+$/, '');
  const replacement = [...files.keys()].find(
    (each) => !baseline.files.has(each) && each.replace(/\w+$/, '') === stem,
  );
  const note = replacement
    ? `${replacement} takes its place: move your edits there, then delete it`
    : 'you edited it, but the skeleton no longer has it';
  return [...removals, { action: 'keep', path, notes: [note] }];
}

function keepBoth(
  path: string,
  contents: Buffer,
  target: Target,
  before: string | undefined,
): Step {
  for (let attempt = 1; ; attempt++) {
    const beside = `${path}__makes${attempt > 1 ? attempt : ''}`;
    const existing = target(beside);
    const step: Step = { action: 'keep', path, notes: [`ours is beside it, as ${beside}`] };
    if (existing === 'not a file') continue;
    if (existing === undefined || hashFile(existing) === before)
      return { ...step, write: { path: beside, contents } };
    if (hashFile(existing) === hashFile(contents)) return step;
  }
}

function planManifest(existing: Buffer, ours: Buffer, baseline: Baseline): Step[] {
  const path = 'package.json';
  const { text, notes } = mergeManifest(
    String(existing),
    JSON.parse(String(ours)),
    baseline.entries,
    // With no record, package.json only gains entries.
    baseline.entries.size > 0 ? peerFloors() : undefined,
  );
  if (text === String(existing)) return notes.length > 0 ? [{ action: 'keep', path, notes }] : [];
  return [{ action: 'merge', path, notes, write: { path, contents: Buffer.from(text) } }];
}

function withLineEndsOf(model: Buffer, contents: Buffer): Buffer {
  const wantsCrlf = model.includes('\r\n') && !contents.includes(0);
  return wantsCrlf ? Buffer.from(String(contents).replaceAll('\n', '\r\n')) : contents;
}

export function describePlan(steps: Step[]): string[] {
  return steps.flatMap(({ action, path, notes = [] }) => [
    `  ${action.padEnd(8)}${path}`,
    ...notes.map((note) => `            ${note}`),
  ]);
}
