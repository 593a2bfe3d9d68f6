import { PLATFORM } from 'aurelia-framework';
import type { FrameworkConfiguration } from 'aurelia-framework';

/** Resources listed here work in every view of an app that uses the plugin. */
export function configure(config: FrameworkConfiguration): void {
  config.globalResources([
    PLATFORM.moduleName('./elements/hello-world'),
    // @if plugin-scaffold-basic
    PLATFORM.moduleName('./attributes/tint'),
    PLATFORM.moduleName('./value-converters/initials'),
    PLATFORM.moduleName('./binding-behaviors/on-enter'),
    // @endif
  ]);
}
