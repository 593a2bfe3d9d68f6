import { develop } from 'aurelia-kit/electron';
import { clean, command, copyStatic, flags, serve, watchBuild } from 'aurelia-kit/gulp';
import { series } from 'gulp';
import bundle from './bundle';

const rebuild = series(copyStatic, bundle);

function run(): Promise<void> {
  return flags.electron ? develop((onBuilt) => watchBuild(rebuild, onBuilt)) : serve(rebuild);
}

export default command(clean, run);
