import type { FrameworkConfiguration } from 'aurelia-framework';
// @if i18n or validation or dialog or store or virtual-list or animation
import { PLATFORM } from 'aurelia-framework';
// @endif
// @slot plugin-imports

/** The app and its unit tests both start with these. */
export function configurePlugins(use: FrameworkConfiguration): void {
  // @slot plugins
}
