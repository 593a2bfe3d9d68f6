import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Step } from './plan.ts';
import { Refusal, reasonOf } from './refusal.ts';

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

/** Writes every file beside its place first, so that a full disk or a locked folder changes nothing. */
export function writeHere(steps: Step[]): void {
  const writes = steps.flatMap(({ write }) => write ?? []);
  const made: string[] = [];
  attempt('this folder', made, () => {
    for (const { path, contents } of writes) {
      const newFolder = mkdirSync(dirname(path), { recursive: true });
      if (newFolder) made.push(newFolder);
      const staged = path + stagingSuffix;
      made.push(staged);
      rmSync(staged, { force: true });
      writeFileSync(staged, contents, { flag: 'wx' });
      const replaced = statSync(path, { throwIfNoEntry: false });
      if (replaced) chmodSync(staged, replaced.mode);
    }
    for (const { path } of writes) renameSync(path + stagingSuffix, path);
  });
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
