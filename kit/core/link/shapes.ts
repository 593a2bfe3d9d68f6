// What kind of module a package's script is.
import { readFileSync } from 'node:fs';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { isCompiledEsModule } from '../read/exports.ts';
import { lex } from '../read/lexed.ts';
import { Syntax } from '../read/syntax.ts';

interface Shape {
  isEsModule: boolean;
  hasDefault: boolean;
  /** Whether `require` gives an object of exports, rather than one value. */
  isNamespace: boolean;
}

const shapesOf = perProject(() => new Map<string, Shape>());

export function shapeOf(project: Project, file: string): Shape {
  const known = shapesOf(project).get(file);
  if (known) return known;
  const code = readFileSync(file, 'utf8');
  const lexed = lex(code);
  const isEsModule = /\.m[jt]s$/.test(file) || (lexed.isEsModule && !file.endsWith('.cjs'));
  const shape = {
    isEsModule,
    hasDefault: lexed.exportNames.includes('default'),
    isNamespace: isEsModule || isCompiledEsModule(new Syntax(code, file)),
  };
  if (!project.isOwn(file)) shapesOf(project).set(file, shape);
  return shape;
}
