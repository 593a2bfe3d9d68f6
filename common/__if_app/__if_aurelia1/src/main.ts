import { PLATFORM } from 'aurelia-framework';
import type { Aurelia } from 'aurelia-framework';
import environment from 'environment';
// @if addons
import { configurePlugins } from './plugins';
// @endif

export async function configure(aurelia: Aurelia): Promise<void> {
  aurelia.use.standardConfiguration();
  aurelia.use.developmentLogging(environment.debug ? 'debug' : 'warn');
  // @if addons
  configurePlugins(aurelia.use);
  // @endif
  aurelia.use.feature(PLATFORM.moduleName('resources/index'));

  await aurelia.start();
  await aurelia.setRoot(PLATFORM.moduleName('app'));
}
