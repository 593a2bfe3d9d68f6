import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TaskFunction } from 'gulp';
import { running } from '../au/command.ts';
import { adoptBundlePaths } from '../au/dependencies.ts';
import type { Verdict } from '../core/check/verdict.ts';
import { isInside } from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import { reasonOf } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { publicSources } from '../core/project/public-files.ts';
import { LiveCheck } from '../open/live-check.ts';
import { copyOf } from '../open/project.ts';
import { watchSettings } from '../open/watch.ts';
import { sourceFolders, used } from './amd/modules.ts';
import { gulp } from './command.ts';

/** Builds now and after every change, one build at a time. A failed build only gets reported, and a good one checked. */
export async function watchBuild(
  build: TaskFunction,
  onBuilt: (error?: Error | null) => void,
  onVerdict?: (verdict: Verdict | undefined) => void,
): Promise<void> {
  running.isWatching = true;
  const live = running.hasTests
    ? undefined
    : new LiveCheck(withPaths(running.project), { onVerdict });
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
    live?.pause();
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
      if (!error) {
        running.failure = undefined;
        await running.publish().catch((problem) => console.error(`\n${reasonOf(problem)}\n`));
      }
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
      if (isQueued) return;
      onBuilt(error);
      if (!error) live?.resume();
    });
  };
  watcher.on('all', (_event: string, path: string) => {
    reported.push(path);
    rebuild();
  });
  watchSettings(running.project, (project) => {
    builds = builds.then(() => void (running.project = project));
    rebuild();
    live?.recheck(withPaths(project));
  });
  rebuild();
  await builds;
}

function withPaths(project: Project): Project {
  const copy = copyOf(project);
  adoptBundlePaths(copy);
  return copy;
}
