// What the tasks in aurelia_project/ are made of.
export {
  aureliaJson as project,
  environment,
  flags,
  hashNames,
  minify,
  port,
  sourceMaps,
} from '../au/command.ts';
export { Inputs, cached } from '../core/project/inputs.ts';
export {
  addScript,
  addStylesheet,
  addView,
  includeTests,
  openBundles,
  requestedStylesheets,
  sources,
} from './amd/modules.ts';
export { writeTestBundles } from './amd/tests.ts';
export { writeBundles } from './amd/write.ts';
export { command, generator } from './command.ts';
export { dispatch } from './dispatch.ts';
export { eachFile } from './each-file.ts';
export { buildPackage } from './package.ts';
export { serve } from './serve.ts';
export {
  analyze,
  checkTypes,
  clean,
  compileScript,
  compileStylesheet,
  compileView,
  copyStatic,
  emitDeclarations,
} from './steps.ts';
export { watchBuild } from './watch.ts';
