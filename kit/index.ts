import type { Config } from './core/project/settings.ts';

export { findBrowser } from './core/project/find-browser.ts';
export type { Config, Settings } from './core/project/settings.ts';

/** Types the default export of aurelia.config.mjs. */
export function defineConfig(config: Config): Config {
  return config;
}
