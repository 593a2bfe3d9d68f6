import { parallel } from 'gulp';
import { command } from '../../tools/au/command.mjs';
import { clean, copyStatic } from '../../tools/au/output.mjs';
// @if typescript
import { checkTypes } from '../../tools/type-check.mjs';
// @endif
import bundle from './bundle';

export default command(
  clean,
  parallel(
    // @if typescript
    checkTypes,
    // @endif
    copyStatic,
    bundle,
  ),
);
