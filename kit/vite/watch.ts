import { build } from 'vite';
import type { InlineConfig } from 'vite';
import { projectAt } from '../open/project.ts';
import { watchSettings } from '../open/watch.ts';

/** Builds now, and after every change. */
export async function watchBuild(
  config: InlineConfig,
  onBuilt: (error?: Error) => void,
): Promise<void> {
  let stop: (() => Promise<void>) | undefined;
  async function start(): Promise<void> {
    await stop?.();
    const watcher = await build({
      ...config,
      mode: config.mode ?? 'development',
      build: { watch: {} },
    });
    if (!('on' in watcher)) return;
    stop = () => watcher.close();
    watcher.on('event', (event) => {
      if (event.code === 'ERROR') onBuilt(event.error);
      else if (event.code === 'BUNDLE_END') onBuilt();
    });
  }
  await start();
  watchSettings(projectAt(config.root ?? '.'), start);
}
