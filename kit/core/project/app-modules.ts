import { scriptPattern } from './files.ts';
import type { Project } from './project.ts';

/** Whether a file is one that Aurelia could load by its id. A stylesheet may be only a partial. */
export function isModule(file: string): boolean {
  return scriptPattern.test(file) || file.endsWith('.html');
}

/** The same, but for tests and mocks. */
export function isAppModule(project: Project, file: string): boolean {
  return (
    isModule(file) &&
    !/\.(spec|test)\.\w+$|(^|\/)__(tests|mocks)__\//.test(project.relativePath(file))
  );
}
