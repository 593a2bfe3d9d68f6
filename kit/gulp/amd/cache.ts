// The cache on disk, for the steps of a single build. A watch keeps its results in memory instead.
import { running } from '../../au/command.ts';
import { BuildCache, digestOf, reuseNotice } from '../../core/cache/build-cache.ts';
import { Inputs } from '../../core/project/inputs.ts';
import { perProject } from '../../core/project/project.ts';
import type { Project } from '../../core/project/project.ts';

const openedOf = perProject((): { cache?: BuildCache; used?: Inputs } => ({}));

export function openCache(project: Project): void {
  if (running.isWatching || running.hasTests) return;
  const opened = { cache: new BuildCache(project, 'cli-bundler'), used: new Inputs(project) };
  Object.assign(openedOf(project), opened);
}

/** Runs a step, or gives its last result, with the assets that it published then. */
export async function reusing<Result>(
  key: unknown[],
  inputs: Inputs,
  step: (inputs: Inputs) => Promise<Result>,
): Promise<Result> {
  const { cache, used } = openedOf(inputs.project);
  if (!cache || !used) return step(inputs);
  const { result, assets } = await cache.reuse(digestOf(JSON.stringify(key)), async () => {
    const own = new Inputs(inputs.project);
    const fresh = { result: await step(own), assets: own.assets };
    for (const each of [inputs, used]) each.include(own);
    return fresh;
  });
  for (const [url, file] of assets) inputs.assets.set(url, file);
  // A task may change what it gets.
  return { ...result };
}

export function closeCache(project: Project): void {
  const opened = openedOf(project);
  const { cache, used } = opened;
  if (!cache || !used) return;
  if (cache.isReused) console.log(reuseNotice);
  cache.save([...used.files.keys(), ...used.probed, ...used.assets.values()]);
  opened.cache = undefined;
}
