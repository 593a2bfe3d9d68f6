import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { Step } from '../plan/plan.ts';
import { Refusal, reasonOf } from '../shared/refusal.ts';

type Write = NonNullable<Step['write']>;

const stagingSuffix = '.makes-staging';

/** Builds a new project under another name and renames it, so that it appears whole or not at all. */
export function writeNewProject(folder: string, steps: Step[]): void {
  const staging = `.${folder}${stagingSuffix}`;
  attempt(folder, [staging], () => {
    rmSync(staging, { recursive: true, force: true });
    for (const { write } of steps) {
      if (!write) continue;
      mkdirSync(dirname(join(staging, write.path)), { recursive: true });
      writeFileSync(join(staging, write.path), write.contents);
    }
    renameSync(staging, folder);
  });
}

/**
 * Writes every file beside its place first, so that a full disk or a locked folder changes nothing.
 * Then each takes its place in one step: `first`, the steps, and `last`.
 */
export function writeHere(first: Write, steps: Step[], last: Write = first): void {
  const writes = [first, ...steps.flatMap(({ write }) => write ?? []), last];
  const staged = writes.map(
    ({ path }, index) => `${path}${index === 0 ? '.first' : ''}${stagingSuffix}`,
  );
  const made: string[] = [];
  attempt('this folder', made, () => {
    for (const [index, { path, contents }] of writes.entries()) {
      const newFolder = mkdirSync(dirname(path), { recursive: true });
      const file = staged[index]!;
      made.push(newFolder ?? file);
      rmSync(file, { force: true });
      writeFileSync(file, contents, { flag: 'wx' });
      const replaced = statSync(path, { throwIfNoEntry: false });
      if (replaced) chmodSync(file, replaced.mode);
    }
  });
  attempt('this folder', staged, () => {
    for (const [index, { path }] of writes.slice(0, -1).entries()) renameSync(staged[index]!, path);
    for (const { action, path } of steps) if (action === 'remove') removeFile(path);
    renameSync(staged.at(-1)!, last.path);
  });
}

/** With the folders that this leaves empty. */
export function removeFile(path: string): void {
  rmSync(path, { force: true });
  for (
    let folder = dirname(path);
    folder !== '.' && (!existsSync(folder) || readdirSync(folder).length === 0);
    folder = dirname(folder)
  )
    if (existsSync(folder)) rmdirSync(folder);
}

function attempt(place: string, leftovers: string[], work: () => void): void {
  try {
    work();
  } catch (error) {
    for (const path of leftovers) {
      try {
        rmSync(path, { recursive: true, force: true });
      } catch {
        // What could not be made cannot be removed; the first error is the one to report.
      }
    }
    throw new Refusal(
      `Could not write ${place}: ${reasonOf(error)}. Check permissions and free space, then run again.`,
    );
  }
}
