import type { IRouteViewModel, Params } from '@aurelia/router';

export class NotFound implements IRouteViewModel {
  path = '';

  loading({ path = '' }: Params): void {
    this.path = path;
  }
}
