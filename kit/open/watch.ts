import { unwatchFile, watchFile } from 'node:fs';
import type { Stats } from 'node:fs';
import { envFilesOf } from '../core/project/env-files.ts';
import { configFiles } from '../core/project/load-settings.ts';
import { reasonOf } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { openProject } from './project.ts';

/** Reports the project anew after each change to its settings, until stopped. Settings with a mistake change nothing. */
export function watchSettings(
  project: Project,
  onChange: (project: Project) => Promise<void> | void,
  moreFiles: string[] = [],
): () => void {
  let queue = Promise.resolve();
  const reopen = (now: Stats, before: Stats): void => {
    if (now.mtimeMs === before.mtimeMs) return;
    queue = queue
      .then(async () => onChange(await openProject(project.root, project.environment)))
      .catch((error) => console.error(`\n${reasonOf(error)}\n`));
  };
  const files = [...configFiles, ...envFilesOf(project.environment), ...moreFiles].map((name) =>
    project.path(name),
  );
  // Polling notices a file that does not exist yet, and one that an editor replaces.
  for (const file of files) watchFile(file, { interval: 300, persistent: false }, reopen);
  return () => files.forEach((file) => unwatchFile(file, reopen));
}
