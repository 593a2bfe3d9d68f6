import type { IRouteViewModel, Params } from '@aurelia/router';

export class Item implements IRouteViewModel {
  id?: string;

  loading({ id }: Params): void {
    this.id = id;
  }
}
