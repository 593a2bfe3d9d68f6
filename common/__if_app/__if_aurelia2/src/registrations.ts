// @slot plugin-imports
import * as resources from './resources';

/** The plugins and global resources. The app and its unit tests both start with these. */
export const registrations = [
  resources,
  // @slot plugins
];
