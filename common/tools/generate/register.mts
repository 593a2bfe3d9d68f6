import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile, relativePath, sourceDir } from '../paths.mjs';

const indexDir = join(sourceDir, '{{resourcesDir}}');
const indexFile = join(indexDir, 'index.{{ext}}');
const list = /^([ \t]*)([\w.]*\.globalResources\(\s*\[)([^\]]*?)\s*\]/m;
const platformImport = /\bimport\s*\{[^}]*\bPLATFORM\b/;

/** Adds a module to the list of global resources, and says what it did. */
export function register(modulePath: string): string {
  const id = `./${relativePath(modulePath, indexDir)}`;
  const entry = `PLATFORM.moduleName('${id}'),`;
  const source = isFile(indexFile) ? readFileSync(indexFile, 'utf8') : '';
  if (source.includes(`'${id}'`)) return `${relativePath(indexFile)} lists it already.`;
  if (!list.test(source) || /[\0\uFFFD]/.test(source)) {
    return `Found no globalResources([...]) in ${relativePath(indexFile)}. Add this yourself: ${entry}`;
  }

  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  let edited = source.replace(list, (_, indent: string, opening: string, entries: string) => {
    const line = `${newline}${indent}  `;
    // It goes first, since the last entry may lack a comma or end in a comment.
    const rest = /^\s*\n|^$/.test(entries) ? entries : line + entries.trim();
    return `${indent}${opening}${line}${entry}${rest}${newline}${indent}]`;
  });
  if (!platformImport.test(edited)) {
    edited = edited.replace(
      /^\uFEFF?/,
      `$&import { PLATFORM } from 'aurelia-framework';${newline}`,
    );
  }
  writeFileSync(indexFile, edited);
  return `Updated ${relativePath(indexFile)}`;
}
