import { command } from '../../tools/au/command.mjs';
// @if electron
import { flags } from '../../tools/au/settings.mjs';
import { develop } from '../../tools/electron/develop.mjs';
import { watchBundle } from '../../tools/webpack/watch.mjs';
// @endif
import { serve } from '../../tools/webpack/serve.mjs';

function run(): Promise<void> {
  // @if electron
  if (flags.electron) return develop(watchBundle);
  // @endif
  return serve();
}

export default command(run);
