import {
  buildPackage,
  // @if typescript
  checkTypes,
  // @endif
  command,
  emitDeclarations,
} from 'aurelia-kit/gulp';

export default command(
  // @if typescript
  checkTypes,
  // @endif
  buildPackage,
  emitDeclarations,
);
