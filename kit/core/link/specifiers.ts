// The modules that the kit writes itself. Each adapter gives them an id of its bundler's kind.
import { isAbsolute } from 'node:path';
import { assetPattern, isText, stylesheetPattern, withSlashes } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import { reportUnresolved } from '../project/unresolved.ts';
import { resolveId, withoutLoaderPlugin } from '../resolve/ids.ts';
import { isKnown, parseLoaderRequest } from '../resolve/loader-requests.ts';
import type { LoaderRequest } from '../resolve/loader-requests.ts';
import { packageAround } from '../resolve/packages.ts';
import { resolveFile } from '../resolve/resolve.ts';
import { meaningOf, refuseLoaders, refuseUnknownLoaders } from './loaders.ts';
import type { Wrapping } from './loaders.ts';
import { describeMissingOnce } from './missing.ts';
import { shapeOf } from './shapes.ts';

export type Kind =
  /** The page's script; what must run before any of the app; one of `globals`. */
  | 'start'
  | 'setup'
  | 'global'
  /** A view or stylesheet for Aurelia's loader; a stylesheet that applies itself. */
  | 'text'
  | 'style'
  /** A stylesheet's rules, for a script. */
  | 'inline'
  /** A file's address; its contents. */
  | 'url'
  | 'raw'
  /** A worker's constructor; the address of its bundle. */
  | 'worker'
  | 'bundled'
  /** JSON under another ending; a classic script that runs; one with loaders' additions. */
  | 'json'
  | 'script'
  | 'wrapped'
  /** An ES module as `require` expects it; an empty module; one that throws. */
  | 'value'
  | 'empty'
  | 'missing';

export const virtualPrefix = 'aurelia-kit:';

/** The ending keeps a bundler's own handling of HTML, CSS and pictures away. */
export function virtual(kind: Kind, argument = '', wrapping?: Wrapping): string {
  const more = wrapping ? `-${Buffer.from(JSON.stringify(wrapping)).toString('hex')}` : '';
  return `${virtualPrefix}${kind}${more}/${encodeURI(argument)
    .replace(/[!?#~]|\.(?=\.\/)/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
    .replaceAll('%', '~~')}.js`;
}

export function importOf(specifier: string): string {
  return `import ${JSON.stringify(withSlashes(specifier))};`;
}

export function parseVirtual(specifier: string): { kind: Kind; argument: string } | undefined {
  const [, kind, argument] = /^\0?aurelia-kit:(\w+)(?:-\w+)?\/(.*)\.js$/.exec(specifier) ?? [];
  return kind
    ? { kind: kind as Kind, argument: decodeURIComponent(argument.replaceAll('~~', '%')) }
    : undefined;
}

export function wrappingIn(specifier: string): Wrapping {
  return JSON.parse(String(Buffer.from(/:wrapped-(\w+)/.exec(specifier)![1], 'hex')));
}

export function virtualFile(project: Project, kind: Kind, file: string): string {
  return virtual(kind, project.relativePath(file));
}

const kindsByQuery: Record<string, Kind> = {
  '?url': 'url',
  '?raw': 'raw',
  '?worker': 'worker',
  '?worker&url': 'bundled',
};

/** What an import leads to: a file's path, or one of the kit's modules. Nothing leaves it to the bundler. */
export function resolveImport(
  project: Project,
  request: string,
  importer: string,
  way: 'import' | 'require' = 'import',
): string | undefined {
  if (request.startsWith(virtualPrefix)) return request;
  // `css!` is AMD's plugin, which applies the rules.
  const isPlugin = /^(text|css)![^!]*$/.test(request);
  const loaded = isPlugin || isAbsolute(request) ? undefined : parseLoaderRequest(request);
  if (loaded) return resolveLoaded(project, request, loaded, importer, way);
  const [, spelling, query = ''] = isAbsolute(request)
    ? ['', request]
    : /^([^?]*)(\?.*)?$/s.exec(request)!;
  const path = withoutLoaderPlugin(spelling);
  if (/^[a-z][\w+.-]+:|!/i.test(path) && !path.startsWith('node:') && !isAbsolute(path))
    return undefined;
  const file =
    resolveFile(project, path, importer) ??
    (stylesheetPattern.test(path)
      ? resolveId(project, path.replace(/^~/, ''), importer)
      : undefined);
  if (file === false) return virtual('empty');
  if (file === undefined) return undefined;

  const as = (kind: Kind): string => virtualFile(project, kind, file);
  if (Object.hasOwn(kindsByQuery, query)) return as(kindsByQuery[query]);
  if (query === '?inline' && stylesheetPattern.test(file)) return as('inline');
  if (query) return withSlashes(file) + query;
  const wantsText = /^text!|!text$/.test(spelling);
  // Loaders gave `require` the text itself.
  const text = way === 'require' && project.framework.hasLoader ? 'value' : 'text';
  if (file.endsWith('.html')) return as(text);
  if (stylesheetPattern.test(file)) return as(wantsText ? text : 'style');
  if (wantsText) return as('raw');
  if (assetPattern.test(file)) return as('url');
  return way === 'require' && !project.isOwn(file)
    ? resolveRequire(project, path, importer, file)
    : file;
}

/** A loader that the kit does not know is left to webpack, where it may be installed. */
function resolveLoaded(
  project: Project,
  request: string,
  { loaders, resource }: LoaderRequest,
  importer: string,
  way: 'import' | 'require',
): string | undefined {
  if (!loaders.every(isKnown)) return undefined;
  const path = resource.replace(/^~(?!\/)|\?.*/gs, '');
  const file = resolveFile(project, path, importer, way);
  if (file === undefined) return resolveMissing(project, path, importer);
  if (file === false) return virtual('empty');
  const meaning = meaningOf(loaders, file) ?? refuseLoaders(project, request, importer);
  if (meaning === 'plain') return resolveImport(project, path, importer, way);
  if (meaning === 'empty') return virtual('empty');
  if (typeof meaning === 'object') return virtual('wrapped', project.relativePath(file), meaning);
  const hasFixedName = loaders.some(({ options }) => /\bname=(?![^&]*hash)/.test(options));
  if (meaning === 'url' && hasFixedName && project.isOwn(importer))
    project.warnOnce(
      `${project.relativePath(importer)} tells a loader what to call a file, but the kit puts a hash in each name. If something needs the old address, list the file under the copy setting.`,
    );
  return virtualFile(project, meaning, file);
}

/** A package with two builds is in the app once, as its ES module, in the shape that `require` expects. */
function resolveRequire(
  project: Project,
  request: string,
  importer: string,
  esModule: string,
): string {
  const commonJs = resolveFile(project, request, importer, 'require');
  if (!commonJs || commonJs === esModule || !/\.[cm]?js$/.test(commonJs)) return esModule;
  const { isEsModule, hasDefault } = shapeOf(project, esModule);
  if (!isEsModule) return esModule;
  // Its ES module may be built on the CommonJS one.
  if (packageAround(project, importer) === packageAround(project, esModule)) return commonJs;
  return hasDefault && !shapeOf(project, commonJs).isNamespace
    ? virtualFile(project, 'value', esModule)
    : esModule;
}

/** For an import that the bundler cannot resolve either. Where the settings let it pass, it fails when it runs. */
export function resolveMissing(project: Project, request: string, importer: string): string {
  refuseUnknownLoaders(project, request, importer);
  reportUnresolved(project, importer, describeMissingOnce(project, request, importer));
  return virtual('missing', request);
}

/** A package's imports of its own scripts are many, and the bundlers agree on them. */
export function concernsLinker(project: Project, request: string, importer: string): boolean {
  return (
    !request.startsWith('.') ||
    project.isOwn(importer) ||
    isText(request) ||
    assetPattern.test(request)
  );
}
