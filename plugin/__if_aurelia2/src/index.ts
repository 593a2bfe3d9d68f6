import type { IContainer } from 'aurelia';
import * as resources from './resources';

export * from './resources';

export default {
  register(container: IContainer): void {
    container.register(resources);
  },
};
