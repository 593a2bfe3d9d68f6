import {
  analyze,
  // @if typescript
  checkTypes,
  // @endif
  clean,
  command,
  copyStatic,
} from 'aurelia-kit/gulp';
import { bundle } from 'aurelia-kit/webpack';
import { parallel } from 'gulp';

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
