import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TaskFunction } from 'gulp';
import { running } from '../au/command.ts';
import { isInside } from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import { publicSources } from '../core/project/public-files.ts';
import { watchSettings } from '../open/watch.ts';
import { sourceFolders, used } from './amd/modules.ts';
import { gulp } from './command.ts';

/** Builds now and after every change, one build at a time. A failed build only gets reported. */
export async function watchBuild(
  build: TaskFunction,
  onBuilt: (error?: Error | null) => void,
): Promise<void> {
  running.isWatching = true;
  const folders = (): string[] => [...sourceFolders(), ...publicSources(running.project)];
  const watched = new Set([...folders(), running.project.layout.pageFile]);
  // Given several paths that do not exist, the watcher never gets ready.
  // https://github.com/paulmillr/chokidar/issues/835
  const watcher = gulp().watch([...watched].filter(existsSync), { disableGlobbing: true });
  await once(watcher, 'ready');
  for (const path of watched) if (!existsSync(path)) watcher.add(path);

  let builds = Promise.resolve();
  let isQueued = false;
  const reported: string[] = [];
  const rebuild = (): void => {
    if (isQueued) return;
    isQueued = true;
    builds = builds.then(async () => {
      // A save may empty the file before it fills it.
      await sleep(10);
      isQueued = false;
      const seen = new Inputs(running.project);
      for (const path of reported.splice(0)) seen.track(path);
      const [error] = await Promise.all([
        new Promise<Error | null | undefined>((done) => gulp().series(build)(done)),
        // For 50 ms after reporting a file, the watcher drops its further changes.
        // https://github.com/paulmillr/chokidar/issues/1455
        sleep(55),
      ]);
      if (!error) running.failure = undefined;
      if (seen.haveChanged()) {
        reported.push(...seen.files.keys());
        rebuild();
      }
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
  watcher.on('all', (_event: string, path: string) => {
    reported.push(path);
    rebuild();
  });
  watchSettings(running.project, (project) => {
    builds = builds.then(() => void (running.project = project));
    rebuild();
  });
  rebuild();
  await builds;
}
