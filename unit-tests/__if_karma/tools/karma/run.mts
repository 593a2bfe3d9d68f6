import { promisify } from 'node:util';
import gulp from 'gulp';
import type { TaskFunction } from 'gulp';
import karma from 'karma';
import options from '../../karma.config.mjs';
import { watchBuild } from '../amd/watch.mjs';
import { flags } from '../au/settings.mjs';
import { findBrowser } from '../find-browser.mjs';

export async function runKarma(build: TaskFunction): Promise<void> {
  const browser = findBrowser();
  if (!browser)
    throw new Error('Found no Chromium or Chrome. Install one, or set CHROME_BIN to its path.');
  process.env.CHROME_BIN = browser;

  if (flags.watch) await watchBuild(build, () => {});
  else await promisify<void>(gulp.series(build))().catch(() => process.exit(1));

  const reporters = [...(options.reporters ?? []), ...(flags.coverage ? ['coverage'] : [])];
  const settings = { ...options, reporters, singleRun: !flags.watch };
  const config = await karma.config.parseConfig(null, settings, {
    promiseConfig: true,
    throwErrors: true,
  });
  const status = await new Promise((done) => void new karma.Server(config, done).start());
  if (status !== 0) throw new Error('The tests failed: see above.');
}
