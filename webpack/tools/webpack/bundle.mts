import { promisify } from 'node:util';
import webpack from 'webpack';
import configure from '../../webpack.config.mjs';
import * as settings from '../au/settings.mjs';

export async function bundle(): Promise<void> {
  const compiler = webpack(configure(settings));
  const stats = await promisify(compiler.run).call(compiler);
  const report = stats?.toString({ preset: 'errors-warnings', assets: true, errorStack: false });
  if (stats?.hasErrors()) throw new Error(report);
  console.log(report);
}
