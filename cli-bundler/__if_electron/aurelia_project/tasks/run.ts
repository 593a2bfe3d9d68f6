import { develop } from 'aurelia-kit/electron';
import { clean, command, copyStatic, flags, serve, watchBuild } from 'aurelia-kit/gulp';
import { series } from 'gulp';
import bundle from './bundle';

const rebuild = series(copyStatic, bundle);

async function run(): Promise<void> {
  if (!flags.electron) return serve(rebuild);
  await clean();
  return develop((onBuilt) => watchBuild(rebuild, onBuilt));
}

export default command(run);
