import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { filesUnder, readText, stylesheetPattern } from '../project/files.ts';
import { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { resolveId } from '../resolve/ids.ts';
import { compileRules } from '../compile/styles/compile.ts';

/** `rootDirs` in tsconfig.json lays this folder over the project. */
const declarationsDir = '.generated/types';

function declarationOf(project: Project, file: string): string {
  return project.path(`${declarationsDir}/${project.relativePath(file)}.d.ts`);
}

function declareNames(path: string, names: Map<string, string>): void {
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

/** Gives each name map that a script imports a type, so that a misspelt class fails the check. */
export async function declareImportedStylesheets(project: Project): Promise<void> {
  rmSync(project.path(declarationsDir), { recursive: true, force: true });
  const scripts = project.moduleRoots
    .flatMap(({ dir }) => filesUnder(dir))
    .filter((file) => file.endsWith('.ts'));
  for (const script of scripts) {
    for (const [, request] of readText(script).matchAll(/\bfrom\s*['"]([^'"]+)['"]/g)) {
      const file = stylesheetPattern.test(request) && resolveId(project, request, script);
      if (!file || project.relativePath(file).startsWith('..')) continue;
      const { names = new Map() } = await compileRules(file, new Inputs(project));
      declareNames(declarationOf(project, file), names);
    }
  }
}
