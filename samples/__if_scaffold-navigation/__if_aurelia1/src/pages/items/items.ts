import { PLATFORM } from 'aurelia-framework';
import type { Router, RouterConfiguration } from 'aurelia-router';

export class Items {
  ids = ['1', '2', '3', '4', '5', '6', '7', '8'];
  router?: Router;

  configureRouter(config: RouterConfiguration, router: Router): void {
    this.router = router;
    config.map([
      { route: '', name: 'overview', moduleId: PLATFORM.moduleName('./item') },
      { route: ':id', name: 'item', moduleId: PLATFORM.moduleName('./item') },
    ]);
    config.mapUnknownRoutes(PLATFORM.moduleName('../not-found'));
  }
}
