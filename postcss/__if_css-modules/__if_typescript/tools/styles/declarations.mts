import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { relativePath, root } from '../paths.mjs';

/** `rootDirs` in tsconfig.json lays this folder over the project. */
export const declarationsDir = join(root, '.generated/types');

const declarationOf = (file: string): string => join(declarationsDir, `${relativePath(file)}.d.ts`);

export function declareNames(file: string, names: Map<string, string>): void {
  const members = [...names.keys()].map((name) => `  readonly ${JSON.stringify(name)}: string;\n`);
  mkdirSync(dirname(declarationOf(file)), { recursive: true });
  writeFileSync(
    declarationOf(file),
    `declare const names: {\n${members.join('')}};\nexport default names;\n`,
  );
}

/** Keeps the editor up to date while the dev server runs. */
export function refreshDeclaration(file: string, names: Map<string, string>): void {
  if (existsSync(declarationOf(file))) declareNames(file, names);
}
