import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { Refusal } from '../shared/refusal.ts';

function git(...args: string[]): string[] {
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  return status === 0 ? stdout.split('\0').filter(Boolean) : [];
}

export interface History {
  isEmpty: boolean;
  /** Whether the last commit has these very contents. Git's status would miss an edit that it was told to overlook. */
  has(path: string, contents: Buffer): boolean;
}

export function readHistory(): History {
  const blobs = new Map(
    git('ls-tree', '-r', '-z', 'HEAD').map((line) => {
      const [, id, path] = /^\S+ \S+ (\S+)\t(.*)$/s.exec(line)!;
      return [path!, id!];
    }),
  );
  return {
    isEmpty: blobs.size === 0,
    has(path, contents) {
      const id = blobs.get(path);
      // A checkout may have turned LF into CRLF.
      const forms = [
        contents,
        Buffer.from(contents.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'),
      ];
      return forms.some(
        (form) =>
          createHash(id?.length === 64 ? 'sha256' : 'sha1')
            .update(`blob ${form.length}\0`)
            .update(form)
            .digest('hex') === id,
      );
    },
  };
}

/** Why the move must wait, if it must. */
export function uncommittedChanges(): Refusal | undefined {
  if (git('ls-files', '-z').length === 0) return undefined;
  const changed = git('status', '--porcelain', '-z', '--no-renames', '--', '.')
    .map((line) => line.slice(3))
    .filter((path) => !/(\.makes-staging|node_modules\/)$/.test(path));
  if (changed.length === 0) return undefined;
  const more = changed.length > 3 ? ` and ${changed.length - 3} more` : '';
  return new Refusal(
    `There are uncommitted changes (${changed.slice(0, 3).join(', ')}${more}). Nothing was changed. Commit or stash them, then run again.`,
  );
}
