import type { Framework } from '../core/project/framework.ts';

export const aurelia1: Framework = {
  name: 'aurelia1',
  decorators: 'legacy',
  decoratorHelpers: ['_ts_decorate', '_ts_metadata', '_ts_param'],
  hasLoader: true,
  pairsStylesheets: false,
  bindsClassCollections: false,
  togglesClasses: false,
  refusedSettings: {
    shadowDom:
      'is for Aurelia 2, and this project uses Aurelia 1. Remove it, and put @useShadowDOM on each element that needs one.',
  },
};
