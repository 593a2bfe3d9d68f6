import { command, copyStatic, serve } from 'aurelia-kit/gulp';
import { series } from 'gulp';
import bundle from './bundle';

function run(): Promise<void> {
  return serve(series(copyStatic, bundle));
}

export default command(run);
