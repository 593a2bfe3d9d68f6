import {
  analyze,
  // @if typescript
  checkTypes,
  // @endif
  clean,
  command,
  copyStatic,
} from 'aurelia-kit/gulp';
import { parallel } from 'gulp';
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
  analyze,
);
