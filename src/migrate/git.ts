import { spawnSync } from 'node:child_process';
import { Refusal } from '../shared/refusal.ts';

function git(...args: string[]): string[] | undefined {
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  return status === 0 ? stdout.split('\0').filter(Boolean) : undefined;
}

/** The files that git can bring back. Outside git, none. */
export function committedFiles(): Set<string> {
  const tracked = git('ls-files', '-z') ?? [];
  if (tracked.length === 0) return new Set();
  const changed = (git('status', '--porcelain', '-z', '--no-renames', '--', '.') ?? [])
    .map((line) => line.slice(3))
    .filter((path) => !/(\.makes-staging|node_modules\/)$/.test(path));
  if (changed.length > 0) {
    const more = changed.length > 3 ? ` and ${changed.length - 3} more` : '';
    throw new Refusal(
      `There are uncommitted changes (${changed.slice(0, 3).join(', ')}${more}). Nothing was changed. Commit or stash them, then run again.`,
    );
  }
  return new Set(tracked);
}
