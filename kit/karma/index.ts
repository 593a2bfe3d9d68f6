import { promisify } from 'node:util';
import type { TaskFunction } from 'gulp';
import type { ConfigOptions } from 'karma';
import { flags, running } from '../au/command.ts';
import { findBrowser } from '../core/project/find-browser.ts';
import { importConfig } from '../core/project/import-config.ts';
import { copiedFiles } from '../core/project/public-files.ts';

type Watch = (build: TaskFunction, onBuilt: () => void) => Promise<void>;

/** Builds the tests and runs them as karma.config.mjs says: once, or with --watch after each change. */
export async function runKarma(build: TaskFunction, watch: Watch): Promise<void> {
  const project = await running.open();
  running.keepBuildsPrivate();
  const karma = project.load<typeof import('karma')>('karma', 'au test');
  const browser = findBrowser();
  if (!browser)
    throw new Error('Found no Chromium or Chrome. Install one, or set CHROME_BIN to its path.');
  process.env.CHROME_BIN = browser;

  if (flags.watch) await watch(build, () => {});
  else await promisify<void>(build as never)().catch(() => process.exit(1));

  const options = await importConfig<ConfigOptions>(project.path('karma.config.mjs'));
  const copies = [...copiedFiles(project)];
  const settings: ConfigOptions = {
    ...options,
    files: [
      ...(project.settings.prepend ?? []).map((path) => project.path(path)),
      ...(options.files ?? []),
      ...copies.map(([, pattern]) => ({ pattern, included: false })),
    ],
    proxies: {
      ...Object.fromEntries(
        copies.map(([url, file]) => [`/${url}`, `/base/${project.relativePath(file)}`]),
      ),
      ...options.proxies,
    },
    reporters: [...(options.reporters ?? []), ...(flags.coverage ? ['coverage'] : [])],
    singleRun: !flags.watch,
  };
  const config = await karma.config.parseConfig(null, settings, {
    promiseConfig: true,
    throwErrors: true,
  });
  const status = await new Promise((done) => void new karma.Server(config, done).start());
  if (status !== 0) throw new Error('The tests failed: see above.');
}
