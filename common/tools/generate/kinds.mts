export interface Kind {
  /** Where its files go. */
  folder: string;
  /** Whether it is listed as a global resource. */
  isGlobal?: boolean;
  /** Follows the name in its test's file name, so that two kinds can share a name. */
  specSuffix?: string;
}

/** Each has a folder in templates/, which you can edit. */
export const kinds = new Map<string, Kind>([
  ['element', { folder: 'src/{{resourcesDir}}elements', isGlobal: true }],
  ['component', { folder: 'src', specSuffix: '-component' }],
  [
    'attribute',
    { folder: 'src/{{resourcesDir}}attributes', isGlobal: true, specSuffix: '-attribute' },
  ],
  [
    'value-converter',
    { folder: 'src/{{resourcesDir}}value-converters', isGlobal: true, specSuffix: '-converter' },
  ],
  [
    'binding-behavior',
    { folder: 'src/{{resourcesDir}}binding-behaviors', isGlobal: true, specSuffix: '-behavior' },
  ],
  // @if aurelia-cli
  ['task', { folder: 'aurelia_project/tasks' }],
  ['generator', { folder: 'aurelia_project/generators' }],
  // @endif
]);
