import { command } from '../../tools/au/command.mjs';
import { buildPackage } from '../../tools/package/build.mjs';
import { emitDeclarations } from '../../tools/package/declarations.mjs';
// @if typescript
import { checkTypes } from '../../tools/type-check.mjs';
// @endif

export default command(
  // @if typescript
  checkTypes,
  // @endif
  buildPackage,
  emitDeclarations,
);
