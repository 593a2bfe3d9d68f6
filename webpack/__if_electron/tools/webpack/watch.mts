import webpack from 'webpack';
import configure from '../../webpack.config.mjs';
import { clean, copyStatic } from '../au/output.mjs';
import * as settings from '../au/settings.mjs';
import { staticDir } from '../paths.mjs';

/** Builds into dist/, now and after every change. */
export async function watchBundle(onBuilt: (error?: Error | null) => void): Promise<void> {
  await clean();
  const compiler = webpack(configure(settings));
  compiler.hooks.afterCompile.tap('static', ({ contextDependencies }) =>
    contextDependencies.add(staticDir),
  );
  compiler.hooks.afterEmit.tapPromise('static', copyStatic);
  compiler.watch({}, (error, stats) => {
    const report = error?.message ?? stats?.toString('errors-warnings');
    if (report) console.log(report);
    onBuilt(stats?.hasErrors() ? new Error(report) : error);
  });
}
