// What Aurelia's loader calls a file.
import { dirname, isAbsolute, join, posix } from 'node:path';
import { isFile, isInside, isText, pathFrom, stylesheetPattern } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import { isKnown, parseLoaderRequest } from './loader-requests.ts';
import { packageAround } from './packages.ts';
import { resolveFile, resolveLocal } from './resolve.ts';

/** The one id of a file. A script's has no ending. */
export function idOf(project: Project, file: string): string {
  const withoutEnding = (path: string): string => path.replace(/\.m?[jt]sx?$/, '');
  if (project.isOwn(file)) {
    const { dir = project.root, prefix = '' } =
      project.layout.moduleRoots.find((each) => isInside(file, each.dir)) ?? {};
    // Nothing in src/ can have an id that starts so.
    const outside = dir === project.root ? '~/' : '';
    return outside + prefix + withoutEnding(pathFrom(dir, file)).replaceAll('../', '^/');
  }
  // A plugin names its resources from the folder of its main script.
  const { name, dir, entry = dir, isAurelia } = packageAround(project, file);
  const short = isAurelia && isInside(file, dirname(entry)) && pathFrom(dirname(entry), file);
  return `${name}/${withoutEnding(short && !isFile(join(dir, short)) ? short : pathFrom(dir, file))}`;
}

/** The id that Aurelia asks its loader for, when the module `referrerId` names `request`. */
export function absoluteId(request: string, referrerId: string): string {
  const id = request.trim();
  return id.startsWith('.') ? posix.join(posix.dirname(referrerId), id) : id;
}

/** A request without the AMD or SystemJS plugin that was to load it, or a view's or stylesheet's loaders. */
export function withoutLoaderPlugin(request: string): string {
  const { loaders = [], resource = '' } = parseLoaderRequest(request) ?? {};
  if (isText(resource) && loaders.every(isKnown) && !isAbsolute(request)) return resource;
  return request.replace(/^(text|json|css)!|!(text|json|css)?$/, '');
}

/** The file that a module id means. */
export function resolveId(project: Project, request: string, referrer: string): string | undefined {
  const id = withoutLoaderPlugin(request.trim()).replace(/^\/(?!\/)/, '');
  // Older Aurelia apps require a preprocessor's file by the name of its output.
  const dialects = id.endsWith('.css') ? ['scss', 'sass', 'less', 'styl'] : [];
  for (const spelling of [
    id,
    ...dialects.map((dialect) => id.replace(stylesheetPattern, `.${dialect}`)),
  ]) {
    const file = spelling && resolveFile(project, spelling, referrer);
    if (file) return file;
  }
  // Unlike an import, an id may name the module that it stands in, as a router that nests itself does.
  const own = id && !id.startsWith('.') && resolveLocal(project, id, project.layout.pageFile);
  return own === referrer ? own : undefined;
}
