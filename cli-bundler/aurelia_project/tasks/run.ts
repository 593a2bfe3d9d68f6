import { series } from 'gulp';
import { serve } from '../../tools/amd/serve.mjs';
import { command } from '../../tools/au/command.mjs';
import { clean, copyStatic } from '../../tools/au/output.mjs';
// @if electron
import { watchBuild } from '../../tools/amd/watch.mjs';
import { flags } from '../../tools/au/settings.mjs';
import { develop } from '../../tools/electron/develop.mjs';
// @endif
import bundle from './bundle';

const rebuild = series(copyStatic, bundle);

function run(): Promise<void> {
  // @if electron
  if (flags.electron) return develop((onBuilt) => watchBuild(rebuild, onBuilt));
  // @endif
  return serve(rebuild);
}

export default command(clean, run);
