import type { FrameworkConfiguration } from 'aurelia-framework';

/** Resources listed here work in every view, with no `<require>`. */
export function configure(config: FrameworkConfiguration): void {
  config.globalResources([]);
}
