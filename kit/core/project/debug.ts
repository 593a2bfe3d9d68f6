// DEBUG=aurelia-kit* prints all of these.
import { createDebug } from 'obug';

export const debug = {
  resolve: createDebug('aurelia-kit:resolve'),
  read: createDebug('aurelia-kit:read'),
  link: createDebug('aurelia-kit:link'),
  cache: createDebug('aurelia-kit:cache'),
};
