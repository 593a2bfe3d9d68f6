// What kind of module a package's script is.
import { readFileSync } from 'node:fs';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { hasDefaultExport, isCompiledEsModule, isOpaqueBundle } from '../read/exports.ts';
import { hasModuleSyntax } from '../read/imports.ts';
import { Syntax } from '../read/syntax.ts';

interface Shape {
  isEsModule: boolean;
  hasDefault: boolean;
  /** Whether `require` gives an object of exports, rather than one value. */
  isNamespace: boolean;
  /** Whether only running it can tell which of the two it gives. */
  isOpaque: boolean;
}

const shapesOf = perProject(() => new Map<string, Shape>());

export function shapeOf(project: Project, file: string): Shape {
  const known = shapesOf(project).get(file);
  if (known) return known;
  const syntax = new Syntax(readFileSync(file, 'utf8'), file);
  const isEsModule = /\.m[jt]s$/.test(file) || (hasModuleSyntax(syntax) && !file.endsWith('.cjs'));
  const shape = {
    isEsModule,
    hasDefault: isEsModule && hasDefaultExport(syntax),
    isNamespace: isEsModule || isCompiledEsModule(syntax),
    isOpaque: !isEsModule && isOpaqueBundle(syntax),
  };
  if (!project.isOwn(file)) shapesOf(project).set(file, shape);
  return shape;
}
