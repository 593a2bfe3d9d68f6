import { rmSync } from 'node:fs';
import { compileRules } from '../compile/styles/compile.ts';
import { declarationOf, declarationsDir, declareNames } from '../compile/styles/declarations.ts';
import { filesUnder, mayNameStylesheet, readText, stylesheetPattern } from '../project/files.ts';
import { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { staticImportsOf } from '../read/imports.ts';
import { sourceSyntax } from '../read/source.ts';
import { resolveId } from '../resolve/ids.ts';

/** Gives each name map that a script imports a type, so that a misspelt class fails the check. */
export async function declareImportedStylesheets(project: Project): Promise<void> {
  rmSync(project.path(declarationsDir), { recursive: true, force: true });
  const scripts = project.layout.moduleRoots
    .flatMap(({ dir }) => filesUnder(dir))
    .filter((file) => file.endsWith('.ts'));
  for (const script of scripts) {
    const source = readText(script);
    if (!mayNameStylesheet.test(source)) continue;
    for (const { text: request } of staticImportsOf(sourceSyntax(source, script))) {
      const file = stylesheetPattern.test(request) && resolveId(project, request, script);
      if (!file || project.relativePath(file).startsWith('..')) continue;
      const { names = new Map() } = await compileRules(file, new Inputs(project));
      declareNames(declarationOf(project, file), names);
    }
  }
}
