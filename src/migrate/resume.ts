// Finishing an interrupted move, in which the owner may have edited files since.
import { hashFile } from '../plan/hashes.ts';
import type { Target } from '../plan/target.ts';
import type { History } from './git.ts';
import type { Journal } from './journal.ts';
import { backupFolder } from './write/project.ts';

/** The rest of the move. An edit stays in place if the move had written that file, and is otherwise kept aside. */
export function resumed(journal: Journal, target: Target, history: History): Journal {
  const planned = new Map(
    journal.writes.map(([path, text]) => [path, Buffer.from(text, 'base64')]),
  );
  const contentsOf = (path: string): Buffer | undefined => [target(path)].find(Buffer.isBuffer);
  const holds = (path: string, wanted?: Buffer): boolean =>
    wanted !== undefined && contentsOf(path)?.equals(wanted) === true;

  function isEdited(path: string): boolean {
    const now = contentsOf(path);
    if (!now || path.startsWith(`${backupFolder}/`) || holds(path, planned.get(path))) return false;
    if (journal.before) return hashFile(now) !== journal.before[path];
    return !holds(path, planned.get(`${backupFolder}/${path}`)) && !history.has(path, now);
  }
  // Files are written in order, so one that stands before a finished one has been written too.
  const paths = [...planned.keys()];
  const lastDone = paths.findLastIndex(
    (path) => !path.startsWith(`${backupFolder}/`) && holds(path, planned.get(path)),
  );
  const inPlace = paths.slice(0, Math.max(lastDone, 0)).filter(isEdited);
  const aside = [...paths, ...journal.removals].filter(
    (path) => !inPlace.includes(path) && isEdited(path),
  );
  // The name tells one edit from the next, should this run be interrupted too.
  const copyOf = (path: string): string =>
    `${backupFolder}/edited-${hashFile(contentsOf(path)!).slice(0, 6)}/${path}`;

  const notes = [
    ...inPlace.map((path) => `  - ${path} keeps your edit.`),
    ...aside.map(
      (path) =>
        `  - ${path} had not been moved yet. Your version is now ${copyOf(path)}: carry the edit over.`,
    ),
  ];
  return {
    ...journal,
    writes: [
      ...aside.map((path): [string, string] => [
        copyOf(path),
        contentsOf(path)!.toString('base64'),
      ]),
      ...journal.writes.filter(([path]) => !inPlace.includes(path)),
    ],
    report: [
      ...journal.report,
      ...(notes.length > 0 ? ['', 'Edited since the move was planned:', ...notes] : []),
    ],
  };
}
