import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { TaskFunction } from 'gulp';
import { currentProject, setProject } from '../core/au.ts';
import { isInside } from '../core/files.ts';
import { publicSources } from '../core/public-files.ts';
import { watchSettings } from '../core/settings/watch.ts';
import { sourceFolders } from './amd/modules.ts';
import { gulp } from './command.ts';
import { used } from './each-file.ts';

/** Builds now and after every change, one build at a time. A failed build only gets reported. */
export async function watchBuild(
  build: TaskFunction,
  onBuilt: (error?: Error | null) => void,
): Promise<void> {
  const folders = (): string[] => [...sourceFolders(), ...publicSources(currentProject())];
  const watched = new Set([...folders(), currentProject().pageFile]);
  // Given several paths that do not exist, the watcher never gets ready.
  const watcher = gulp().watch([...watched].filter(existsSync), { disableGlobbing: true });
  await once(watcher, 'ready');
  for (const path of watched) if (!existsSync(path)) watcher.add(path);

  let running = Promise.resolve();
  let isQueued = false;
  let hasBuilt = false;
  const rebuild = (): void => {
    if (isQueued) return;
    isQueued = true;
    running = running.then(async () => {
      // For 50 ms after reporting a file, the watcher drops its further changes.
      if (hasBuilt) await new Promise((resume) => setTimeout(resume, 55));
      hasBuilt = true;
      isQueued = false;
      const error = await new Promise<Error | null | undefined>((done) =>
        gulp().series(build)(done),
      );
      const covered = folders();
      for (const path of [...covered, ...used().files.keys()]) {
        if (!watched.has(path) && !covered.some((folder) => isInside(path, folder)))
          watcher.add(path);
        watched.add(path);
      }
      // A newer build is on its way otherwise.
      if (!isQueued) onBuilt(error);
    });
  };
  watcher.on('all', rebuild);
  watchSettings(currentProject(), (project) => {
    running = running.then(() => void setProject(project));
    rebuild();
  });
  rebuild();
  await running;
}
