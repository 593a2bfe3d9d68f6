import { PLATFORM } from 'aurelia-framework';
import type { Router, RouterConfiguration } from 'aurelia-router';

export class App {
  router?: Router;

  configureRouter(config: RouterConfiguration, router: Router): void {
    this.router = router;
    config.title = '{{title}}';
    config.options.pushState = true;
    const base = document.querySelector('base');
    config.options.root = base ? new URL('.', base.href).pathname : '/';
    config.map([
      {
        route: '',
        name: 'home',
        moduleId: PLATFORM.moduleName('pages/home'),
        title: 'Home',
        nav: true,
      },
      // The second argument names a chunk, which is fetched when the route is first visited.
      {
        route: 'items',
        name: 'items',
        moduleId: PLATFORM.moduleName('pages/items/items', 'items'),
        title: 'Items',
        nav: true,
      },
    ]);
    config.mapUnknownRoutes({
      route: 'not-found',
      moduleId: PLATFORM.moduleName('pages/not-found'),
      title: 'Not found',
    });
  }
}
