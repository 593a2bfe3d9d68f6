export type { BuildSettings } from '../au/command.ts';
export { bundle, watchBundle } from './build.ts';
export { aurelia } from './plugin.ts';
export { serve } from './serve.ts';
