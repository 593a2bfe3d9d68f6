import { parallel, series } from 'gulp';
import { openBundles } from '../../tools/amd/modules.mjs';
import { writeBundles } from '../../tools/amd/write.mjs';
import { command } from '../../tools/au/command.mjs';
import { clean, copyStatic } from '../../tools/au/output.mjs';
// @if typescript
import { checkTypes } from '../../tools/type-check.mjs';
// @endif
import processCSS from './process-css';
import processMarkup from './process-markup';
import transpile from './transpile';

export const bundle = series(openBundles, transpile, processMarkup, processCSS, writeBundles);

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
