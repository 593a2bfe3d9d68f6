import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../scripts/lib/repository.ts';
import { writeFiles } from '../scripts/lib/write-files.ts';

/** Seconds for makes to run a skeleton of one file, and this one, taking turns. */
export function timeScaffolding(
  folder: string,
  runs: number,
): { oneFile: number[]; kit: number[] } {
  writeFiles(folder, [['one-file/common/README.md', 'Hello\n']]);
  const seconds = { oneFile: [] as number[], kit: [] as number[] };
  for (let run = 0; run < runs; run++) {
    for (const [kind, skeleton] of [
      ['oneFile', join(folder, 'one-file')],
      ['kit', root],
    ] as const) {
      const makes = join(root, 'node_modules/makes/bin/makes.js');
      const start = performance.now();
      execFileSync(
        process.execPath,
        [makes, skeleton, `${kind}-${run}`, '-s', 'webpack,typescript,jest'],
        { cwd: folder },
      );
      seconds[kind].push((performance.now() - start) / 1000);
    }
  }
  return seconds;
}
