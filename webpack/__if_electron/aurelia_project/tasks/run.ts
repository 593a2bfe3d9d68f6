import { develop } from 'aurelia-kit/electron';
import { command, flags } from 'aurelia-kit/gulp';
import { serve, watchBundle } from 'aurelia-kit/webpack';

function run(): Promise<void> {
  return flags.electron ? develop(watchBundle) : serve();
}

export default command(run);
