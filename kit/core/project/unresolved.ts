// Reporting a link, import or module id that leads nowhere.
import { readFileSync } from 'node:fs';
import { isFile, lineAt } from './files.ts';
import type { Project } from './project.ts';

/** The file and the line in which some text stands, preferably in quotes. */
export function placeOf(project: Project, file: string, text: string): string {
  const source = isFile(file) ? readFileSync(file, 'utf8') : '';
  const offset = [`'${text}'`, `"${text}"`, text]
    .map((spelling) => source.indexOf(spelling))
    .find((index) => index >= 0);
  return project.relativePath(file) + (offset === undefined ? '' : `:${lineAt(source, offset)}`);
}

export function describeMissing(project: Project, request: string, referrer: string): string {
  return `${placeOf(project, referrer, request)} needs "${request}", which cannot be found. Check the spelling, or install the package.`;
}

/** Stops the build, unless the settings let it pass, or it is in a package that the owner cannot mend. */
export function reportUnresolved(project: Project, file: string, message: string): void {
  if (project.isOwn(file) && project.settings.unresolved !== 'warn') throw new Error(message);
  project.warnOnce(message);
}
