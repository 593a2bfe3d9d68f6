// A move is written down whole before any of it is done, so that a run that is killed can be finished.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { removeFile } from '../deliver/write.ts';
import { isInProject, journalPath } from '../plan/record.ts';
import { Refusal, reasonOf } from '../shared/refusal.ts';
import { backupFolder } from './write/project.ts';

export interface Journal {
  features: string[];
  /** In order, as base64. */
  writes: [path: string, contents: string][];
  removals: string[];
  /** Files that go into the backup folder as they are. Journals of 0.2 lack this, and `before`. */
  keptAside?: string[];
  /** The hashes of the files that it replaces or removes, as they were when it was planned. */
  before?: Record<string, string>;
  report: string[];
}

export function readJournal(): Journal | undefined {
  if (!existsSync(journalPath)) return undefined;
  try {
    const journal: Journal = JSON.parse(readFileSync(journalPath, 'utf8'));
    if (
      ![
        ...journal.writes.map(([path]) => path),
        ...journal.removals,
        ...(journal.keptAside ?? []),
      ].every(isInProject)
    )
      throw new Error('it names a path outside the project');
    return journal;
  } catch (error) {
    throw new Refusal(
      `${journalPath} is damaged: ${reasonOf(error)}. Restore the app from git or from ${backupFolder}/, delete the file, and run again.`,
    );
  }
}

function replaceFile(path: string, contents: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.makes-staging`, contents);
  renameSync(`${path}.makes-staging`, path);
}

export function carryOut(journal: Journal): void {
  try {
    replaceFile(journalPath, JSON.stringify(journal));
    for (const [path, contents] of journal.writes)
      replaceFile(path, Buffer.from(contents, 'base64'));
    for (const path of journal.removals) removeFile(path);
    for (const path of (journal.keptAside ?? []).filter((each) => existsSync(each))) {
      mkdirSync(dirname(`${backupFolder}/${path}`), { recursive: true });
      renameSync(path, `${backupFolder}/${path}`);
    }
    // npm would hold on to the old versions in it, which may no longer be installable.
    if (existsSync('node_modules')) {
      mkdirSync(backupFolder, { recursive: true });
      renameSync(
        'node_modules',
        `${backupFolder}/node_modules${existsSync(`${backupFolder}/node_modules`) ? Date.now() : ''}`,
      );
    }
    rmSync(journalPath);
  } catch (error) {
    throw new Refusal(
      `Could not finish the move: ${reasonOf(error)}. Check permissions and free space, then run it again.`,
    );
  }
}
