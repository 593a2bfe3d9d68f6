import { NavigationStrategy, route } from '@aurelia/router';
import { Home } from './pages/home';
import { NotFound } from './pages/not-found';

@route({
  title: '{{title}}',
  routes: [
    { path: 'home', component: Home, title: 'Home' },
    // A strategy runs when its route is visited, so this page is not fetched until then.
    {
      path: 'items',
      component: new NavigationStrategy(() => import('./pages/items/items')),
      title: 'Items',
    },
    { path: '*path', component: NotFound, title: 'Not found' },
  ],
})
export class App {
  isHome = false;
  isItems = false;
}
