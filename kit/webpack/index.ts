export type { BuildSettings } from '../core/au.ts';
export { bundle, watchBundle } from './build.ts';
export { aurelia } from './plugin.ts';
export { serve } from './serve.ts';
