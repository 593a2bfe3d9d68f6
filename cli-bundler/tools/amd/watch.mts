import { once } from 'node:events';
import gulp from 'gulp';
import type { TaskFunction } from 'gulp';
import { used } from '../au/each-file.mjs';
import { moduleRoots, pageFile, staticDir } from '../paths.mjs';

/** Builds now and after every change, one build at a time. A failed build only gets reported. */
export async function watchBuild(
  build: TaskFunction,
  onBuilt: (error?: Error | null) => void,
): Promise<void> {
  const folders = [...moduleRoots.map(({ dir }) => dir), staticDir];
  const watched = new Set([...folders, pageFile]);
  const watcher = gulp.watch([...watched], { disableGlobbing: true });
  await once(watcher, 'ready');

  let running = Promise.resolve();
  let isQueued = false;
  const rebuild = (): void => {
    if (isQueued) return;
    isQueued = true;
    running = running.then(async () => {
      // For 50 ms after reporting a file, the watcher drops its further changes.
      await new Promise((resume) => setTimeout(resume, 55));
      isQueued = false;
      const error = await new Promise<Error | null | undefined>((done) => gulp.series(build)(done));
      for (const file of used.files.keys()) {
        if (!watched.has(file) && !folders.some((folder) => file.startsWith(folder)))
          watcher.add(file);
        watched.add(file);
      }
      // A newer build is on its way otherwise.
      if (!isQueued) onBuilt(error);
    });
  };
  watcher.on('all', rebuild);
  rebuild();
  await running;
}
