// A `sideEffects` in package.json lets a bundler drop a module whose exports nothing uses.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFile, mayNameStylesheet, scriptPattern, stylesheetPattern } from '../project/files.ts';
import { readManifest } from '../project/manifest.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { specifiersOf } from '../read/imports.ts';
import { Syntax } from '../read/syntax.ts';
import { packageAround } from '../resolve/packages.ts';

const declarationsOf = perProject(() => new Map<string, boolean>());

function isDeclaredIn(project: Project, folder: string): boolean {
  const known = declarationsOf(project);
  if (!known.has(folder)) {
    const manifest = isFile(join(folder, 'package.json')) ? readManifest(folder) : {};
    const isLast = manifest.name !== undefined || folder === dirname(folder);
    known.set(
      folder,
      'sideEffects' in manifest || (!isLast && isDeclaredIn(project, dirname(folder))),
    );
  }
  return known.get(folder)!;
}

/**
 * Whether a script is under such a declaration, and has effects all the same. The app's own run as they
 * do in development, Aurelia's modules register themselves, and a stylesheet applies by being imported.
 */
export function overridesSideEffects(project: Project, file: string): boolean {
  if (!scriptPattern.test(file) || !isDeclaredIn(project, dirname(file))) return false;
  if (project.isOwn(file) || packageAround(project, file).isAurelia) return true;
  const code = isFile(file) ? readFileSync(file, 'utf8') : '';
  return (
    (mayNameStylesheet.test(code) || /['"]aurelia-/.test(code)) &&
    specifiersOf(new Syntax(code, file)).some(
      ({ text }) => stylesheetPattern.test(text) || text.startsWith('aurelia-'),
    )
  );
}

/** The same, as a plugin says it to Rolldown. */
export function effectsOf(project: Project, file: string): { moduleSideEffects: true } | undefined {
  return overridesSideEffects(project, file) ? { moduleSideEffects: true } : undefined;
}
