import type { Settings } from './settings.ts';

/** What the core must know of a version of Aurelia in order to resolve and compile for it. */
export interface Framework {
  name: 'aurelia1' | 'aurelia2';
  decorators: 'legacy' | 'standard';
  /** What swc imports from @swc/helpers for them. */
  decoratorHelpers: string[];
  /** Whether it loads modules by id at run time, from the app and from its plugins' packages. */
  hasLoader: boolean;
  /** Whether a view gets the stylesheet of its own name without asking, as a CSS module if the name says so. */
  pairsStylesheets: boolean;
  /** Whether `class.bind` takes an array's items and an object's keys for classes. */
  bindsClassCollections: boolean;
  /** Whether a class can be an attribute's name, as in `active.class`. */
  togglesClasses: boolean;
  /** The settings that mean nothing to it, each with what to do instead. */
  refusedSettings: Partial<Record<keyof Settings, string>>;
}
