// DEBUG=aurelia-kit* prints all of these.
import { isMainThread } from 'node:worker_threads';
import { createDebug } from 'obug';

// The check reads for itself, in a worker, and its lines come among the build's.
const prefix = isMainThread ? 'aurelia-kit' : 'aurelia-kit:worker';

export const debug = {
  resolve: createDebug(`${prefix}:resolve`),
  read: createDebug(`${prefix}:read`),
  link: createDebug(`${prefix}:link`),
  cache: createDebug(`${prefix}:cache`),
};
