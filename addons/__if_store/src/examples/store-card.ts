import { inject } from 'aurelia-framework';
import { Store, connectTo } from 'aurelia-store';
import { increment } from '../state';
import type { State } from '../state';

@connectTo()
@inject(Store)
export class StoreCard {
  state?: State;
  private store: Store<State>;

  constructor(store: Store<State>) {
    this.store = store;
    store.registerAction('increment', increment);
  }

  add(): Promise<void> {
    return this.store.dispatch(increment);
  }
}
