import { rmSync } from 'node:fs';
import { Inputs } from '../inputs.mjs';
import { findFile } from '../module-ids.mjs';
import { readText } from '../read-text.mjs';
import { sources } from '../sources.mjs';
import { compileStylesheet, stylesheetPattern } from './compile.mjs';
import { declarationsDir, declareNames } from './declarations.mjs';

/** Gives each name map that a script imports a type, so that a misspelt class fails the check. */
export async function declareImportedStylesheets(): Promise<void> {
  rmSync(declarationsDir, { recursive: true, force: true });
  for (const script of sources('.ts')) {
    for (const [, request] of readText(script).matchAll(/\bfrom\s*['"]([^'"]+)['"]/g)) {
      const file = stylesheetPattern.test(request) && findFile(request, script);
      if (!file) continue;
      const { names = new Map() } = await compileStylesheet(file, new Inputs(), { minify: false });
      declareNames(file, names);
    }
  }
}
