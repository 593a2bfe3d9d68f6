import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile, isOwn, moduleIdOf, relativePath, sourceDir } from '../paths.mjs';
import { stylesheetPattern } from '../styles/compile.mjs';
import { findAureliaPackages, findPackage, packageAround } from './packages.mjs';

export interface Target {
  /** The one id under which Aurelia's loader knows it. */
  id: string;
  /** What to import to get it. */
  specifier: string;
  /** The file, if it is a view or a stylesheet. */
  textFile?: string;
  /** Whether it is a script that hands its exports to the loader by itself. */
  isExposed?: boolean;
}

export const aureliaPackages = findAureliaPackages();
export const textPrefix = 'aurelia-text:';

export function idOf(file: string): string {
  if (isOwn(file)) return moduleIdOf(file);
  const { name, dir } = packageAround(file);
  return `${name}/${relativePath(file, dir).replace(/\.js$/, '')}`;
}

/** Finds the module that Aurelia means by an id: beside the referrer, or in src/, or in a package. */
export function resolveRequest(request: string, referrer: string): Target | undefined {
  const local = findLocal(request, referrer);
  if (local) return targetOf(local, referrer);
  const [, name, path] = /^((?:@[^/]+\/)?[^/.][^/]*)(?:\/(.+))?$/.exec(request) ?? [];
  const owner = name ? (aureliaPackages.get(name) ?? findPackage(name, referrer)) : undefined;
  if (!owner) return undefined;
  if (!path) return { id: owner.entry ? idOf(owner.entry) : name, specifier: name };
  // A plugin's resources are named from the folder of its main script.
  const file =
    (owner.entry && findModule(join(dirname(owner.entry), path))) ||
    findModule(join(owner.dir, path));
  return file ? targetOf(file, referrer) : undefined;
}

export function findLocal(request: string, referrer: string): string | undefined {
  if (request.startsWith('.')) return findModule(resolve(dirname(referrer), request));
  return isOwn(referrer) ? findModule(join(sourceDir, request)) : undefined;
}

function findModule(path: string): string | undefined {
  const endings = /\.\w+$/.test(path) ? ['', ...scriptEndings] : scriptEndings;
  return endings.map((ending) => path + ending).find(isFile);
}

const scriptEndings = [...new Set(['.{{ext}}', '.js', '/index.{{ext}}', '/index.js'])];

export function targetOf(path: string, referrer: string): Target {
  const file = isOwn(path) ? path : realpathSync(path);
  const id = idOf(file);
  // The ending keeps Vite's own handling of HTML and CSS away.
  if (file.endsWith('.html') || stylesheetPattern.test(file)) {
    return { id, specifier: `${textPrefix}${relativePath(file)}.js`, textFile: file };
  }
  // The dev server prebundles a package's script only when it is imported by name.
  const isPrebundled = !isOwn(file) && (isOwn(referrer) || !referrer.endsWith('.js'));
  return {
    id,
    specifier: isPrebundled ? id : file.replaceAll('\\', '/'),
    isExposed: isOwn(file) && file.endsWith('.{{ext}}') && viewOf(file) !== undefined,
  };
}

export function viewOf(script: string): string | undefined {
  const view = script.replace(/\.\w+$/, '.html');
  return isFile(view) ? view : undefined;
}
