import { join } from 'node:path';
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

export function resourcesDir({ isPlugin, layout }: Project): string {
  return isPlugin ? layout.sourceDir : join(layout.sourceDir, 'resources');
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
    ['component', { folder: project.layout.sourceDir, specSuffix: '-component' }],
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
