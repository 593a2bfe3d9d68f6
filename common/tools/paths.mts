import { statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(fileURLToPath(import.meta.url), '../..');
export const sourceDir = join(root, 'src');
export const staticDir = join(root, 'static');
export const outputDir = join(root, '{{outputDir}}');
export const pageFile = join(root, 'index.html');

/** The folders that hold modules, and what their ids start with. */
export const moduleRoots = [
  // @if app
  { dir: sourceDir, prefix: '' },
  // @endif
  // @if plugin
  { dir: join(root, 'dev-app'), prefix: '' },
  { dir: sourceDir, prefix: '{{name}}/' },
  // @endif
];

/** The modules outside `src/` that the app imports by a bare name. */
export function aliasesFor(environment: string): Record<string, string> {
  return {
    environment: join(root, 'aurelia_project/environments', `${environment}.{{ext}}`),
    // @slot aliases
  };
}

/** A relative path that reads the same on every system. */
export function relativePath(file: string, from: string = root): string {
  return relative(from, file).replaceAll(sep, '/');
}

/** What Aurelia calls one of the project's files. A script's id has no extension. */
export function moduleIdOf(file: string): string {
  const { dir = root, prefix = '' } =
    moduleRoots.find((each) => file.startsWith(each.dir + sep)) ?? {};
  return prefix + relativePath(file, dir).replace(/\.[jt]s$/, '');
}

/** Whether the file is the project's own, and not a package's. */
export function isOwn(file: string): boolean {
  return !/^\.\.\/|(^|\/)node_modules\//.test(relativePath(file));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
