import { basename, dirname, join, sep } from 'node:path';
import type { TemplateFile } from '../shared/makes.ts';
import { loadData } from './data.ts';

/** The JavaScript form of a TypeScript template, derived when the skeleton was compiled. */
function javascriptOf(file: TemplateFile): Buffer {
  const key = [basename(file.base), ...file.relative.split(sep)].join('/');
  return Buffer.from(loadData<Record<string, string>>('./javascript.json')[key]!);
}

/** Gives a template the name and language that it has in the project. */
export function adaptTemplate(file: TemplateFile, features: string[]): TemplateFile | undefined {
  const typescript = features.includes('typescript');
  // npm leaves some dot files out of a package, so templates spell the dot as "dot.".
  let name = basename(file.path).replace(/^dot\./, '.');
  if (name.endsWith('.d.ts')) return typescript ? file : undefined;

  // Node runs .mts files itself, and Node 20 cannot strip types: they are JavaScript everywhere.
  if (name.endsWith('.mts') || (name.endsWith('.ts') && !typescript)) {
    file.contents = javascriptOf(file);
    name = name.replace(/ts$/, 'js');
  }
  file.path = join(dirname(file.path), name);
  return file;
}
