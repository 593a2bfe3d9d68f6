import { watchFile } from 'node:fs';
import { reasonOf } from '../problems.ts';
import type { Project } from '../project.ts';
import { configFiles, openProject } from './load.ts';

/** Reports the project anew after each change to its settings. Settings with a mistake change nothing. */
export function watchSettings(
  { root, environment }: Project,
  onChange: (project: Project) => Promise<void> | void,
  moreFiles: string[] = [],
): void {
  let queue = Promise.resolve();
  const reopen = (): void => {
    queue = queue
      .then(async () => onChange(await openProject(root, environment)))
      .catch((error) => console.error(`\n${reasonOf(error)}\n`));
  };
  // Polling notices a file that does not exist yet, and one that an editor replaces.
  for (const file of [...configFiles, ...moreFiles])
    watchFile(`${root}/${file}`, { interval: 300, persistent: false }, (now, before) => {
      if (now.mtimeMs !== before.mtimeMs) reopen();
    });
}
