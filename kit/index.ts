import type { Config } from './core/settings/schema.ts';

export { findBrowser } from './core/find-browser.ts';
export type { Config, Settings } from './core/settings/schema.ts';

/** Types the default export of aurelia.config.mjs. */
export function defineConfig(config: Config): Config {
  return config;
}
