// The types of a CSS module's names.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Project } from '../../project/project.ts';

/** `rootDirs` in tsconfig.json lays this folder over the project. */
export const declarationsDir = '.generated/types';

export function declarationOf(project: Project, file: string): string {
  return project.path(`${declarationsDir}/${project.relativePath(file)}.d.ts`);
}

export function declareNames(path: string, names: Map<string, string>): void {
  const members = [...names.keys()].map((name) => `  readonly ${JSON.stringify(name)}: string;\n`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `declare const names: {\n${members.join('')}};\nexport default names;\n`);
}

/** Keeps the editor up to date while the dev server runs. */
export function refreshDeclaration(
  project: Project,
  file: string,
  names: Map<string, string>,
): void {
  if (existsSync(declarationOf(project, file))) declareNames(declarationOf(project, file), names);
}
