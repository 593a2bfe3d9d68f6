import { PLATFORM } from 'aurelia-framework';
import type { Aurelia } from 'aurelia-framework';
import environment from 'environment';

export async function configure(aurelia: Aurelia): Promise<void> {
  aurelia.use.standardConfiguration();
  aurelia.use.developmentLogging(environment.debug ? 'debug' : 'warn');
  aurelia.use.plugin(PLATFORM.moduleName('{{name}}'));

  await aurelia.start();
  await aurelia.setRoot(PLATFORM.moduleName('app'));
}
