import { isFile } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';

export interface Kind {
  /** Where its files go. */
  folder: string;
  /** Whether it is listed as a global resource. */
  isGlobal?: boolean;
  /** Follows the name in its test's file name, so that two kinds can share a name. */
  specSuffix?: string;
}

export function resourcesDir({ isPlugin }: Project): string {
  return isPlugin ? 'src' : 'src/resources';
}

/** Each has a folder of templates. */
export function kindsOf(project: Project): Map<string, Kind> {
  const global = (folder: string, specSuffix = ''): Kind => ({
    folder: `${resourcesDir(project)}/${folder}`,
    isGlobal: true,
    specSuffix,
  });
  const kinds = new Map<string, Kind>([
    ['element', global('elements')],
    ['component', { folder: 'src', specSuffix: '-component' }],
    ['attribute', global('attributes', '-attribute')],
    ['value-converter', global('value-converters', '-converter')],
    ['binding-behavior', global('binding-behaviors', '-behavior')],
  ]);
  if (project.declares('aurelia-cli') && isFile(project.path('aurelia_project/aurelia.json'))) {
    kinds.set('task', { folder: 'aurelia_project/tasks' });
    kinds.set('generator', { folder: 'aurelia_project/generators' });
  }
  return kinds;
}
