import { build } from 'vite';
import type { InlineConfig } from 'vite';

/** Builds into dist/, now and after every change. */
export async function watchBuild(
  config: InlineConfig,
  onBuilt: (error?: Error) => void,
): Promise<void> {
  const watcher = await build({
    ...config,
    mode: config.mode ?? 'development',
    build: { watch: {} },
  });
  if (!('on' in watcher)) return;
  watcher.on('event', (event) => {
    if (event.code === 'ERROR') onBuilt(event.error);
    else if (event.code === 'BUNDLE_END') onBuilt();
  });
}
