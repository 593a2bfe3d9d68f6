import { createHash } from 'node:crypto';
import { basename, posix } from 'node:path';
import type { Node } from 'postcss';
import type { Inputs } from '../../project/inputs.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';
import { isTailwindEntry } from './tailwind.ts';
import { writtenIn } from './urls.ts';

/** A project chooses CSS Modules with `cssModules` in its package.json. */
export function isScoped(project: Project, file: string): boolean {
  return (
    project.manifest.cssModules !== undefined &&
    project.isOwn(file) &&
    !basename(file).includes('.global.') &&
    !isTailwindEntry(project, file)
  );
}

/** By Aurelia 2's conventions the name promises scoping, so the rules must not reach the whole page. */
export function refuseUnscopedModule(project: Project, file: string): void {
  const isModule = posix.parse(basename(file)).name.endsWith('.module');
  if (!isModule || !project.framework.pairsStylesheets) return;
  if (project.manifest.cssModules || !project.isOwn(file)) return;
  throw new Error(
    `${project.relativePath(file)} is named as a CSS module, but this project does not scope classes. ` +
      'Add the css-modules feature (run the generator again with --here -s css-modules), or take ".module" out of the name.',
  );
}

export function hashOf(project: Project, file: string): string {
  // An app that uses a plugin may have a stylesheet at the same path.
  const salt = project.isPlugin ? project.manifest.name : '';
  return createHash('sha256')
    .update(salt + project.relativePath(file).normalize())
    .digest('hex')
    .slice(0, 6);
}

/** The function that gives a file's classes and keyframes their scoped names. */
export function namerOf(project: Project, file: string): (local: string) => string {
  const pattern = String(project.manifest.cssModules?.pattern);
  if (!pattern.includes('[local]') || !/^(\[(name|path|local|hash)\]|[\w-])+$/.test(pattern)) {
    throw new Error(
      'cssModules.pattern in package.json must hold [local], and may add [name], [path], [hash], letters, digits, _ and -.',
    );
  }
  const { dir, name } = posix.parse(project.relativePath(file).normalize());
  const plain = (text: string): string => text.replace(/[^\p{L}\d_-]/gu, '-');
  const template = pattern
    .replaceAll('[name]', plain(name))
    .replaceAll('[path]', plain(dir))
    .replaceAll('[hash]', hashOf(project, file))
    .replace(/^(?=-?\d)/, '_');
  // A class can be an attribute's name in Aurelia 2, and HTML reads those in lower case.
  const cased = project.framework.togglesClasses ? template.toLowerCase() : template;
  return (local) => cased.replaceAll('[local]', () => local);
}

const ownersOf = perProject(() => new Map<string, { file: string; inputs: Inputs }>());

/** Fails if another stylesheet, as it stands now, has the same scoped name. */
export function claimName(name: string, file: string, inputs: Inputs): void {
  const { project } = inputs;
  const owner = ownersOf(project).get(name);
  if (owner && owner.file !== file && !owner.inputs.haveChanged()) {
    throw new Error(
      `${project.relativePath(owner.file)} and ${project.relativePath(file)} both give the name ${name}. ` +
        'Rename one, or add [hash] to cssModules.pattern in package.json.',
    );
  }
  ownersOf(project).set(name, { file, inputs });
}

/** Whether a package's or a global stylesheet brought the node. */
export function isImported(project: Project, node: Node): boolean {
  const origin = writtenIn(node);
  return origin !== undefined && !isScoped(project, origin);
}
