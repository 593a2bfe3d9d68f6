import type { Framework } from '../core/project/framework.ts';

export const aurelia2: Framework = {
  name: 'aurelia2',
  decorators: 'standard',
  decoratorHelpers: ['_apply_decs_2311', '_identity', '_to_property_key'],
  hasLoader: false,
  pairsStylesheets: true,
  bindsClassCollections: true,
  togglesClasses: true,
  refusedSettings: {},
};
