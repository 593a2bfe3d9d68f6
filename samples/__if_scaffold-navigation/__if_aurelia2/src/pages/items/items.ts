import { route } from '@aurelia/router';
import { Item } from './item';

@route({ routes: [{ path: ['overview', ':id'], component: Item, transitionPlan: 'replace' }] })
export class Items {
  tiles = ['1', '2', '3', '4', '5', '6', '7', '8'].map((id) => ({ id, isChosen: false }));
}
