// What a request means, on every bundler.
import * as fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { debug } from '../project/debug.ts';
import { isFile, pathFrom } from '../project/files.ts';
import { packageNameOf } from '../project/manifest.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { aliasTargets } from './aliases.ts';
import { findPolyfill } from './builtins.ts';
import {
  findModule,
  isRelative,
  localLocations,
  locationsOf,
  packageLocations,
  withoutNodeModules,
} from './locations.ts';
import { contextFor, findPackage, packageAround } from './packages.ts';

/** A file; `false` for a module that is empty in a browser; `undefined` for none. */
export type Resolved = string | false | undefined;
type Way = 'import' | 'require';

type Resolver = (from: string, request: string) => Resolved;

function createResolver({ mode }: Project, way: Way): Resolver {
  const preferred = way === 'import' ? ['browser', 'module'] : ['browser'];
  const resolve = enhancedResolve.create.sync({
    fileSystem: fs as never,
    conditionNames: [...preferred, way, mode],
    mainFields: [...preferred, 'main', 'style'],
    aliasFields: ['browser'],
    extensions: ['.js', '.mjs', '.cjs', '.json', '.ts'],
  });
  return (from, request) => {
    try {
      const file = resolve(from, request);
      // It escapes a "#" in a path, which would start a fragment.
      return file && fs.realpathSync.native(file.replaceAll('\0#', '#'));
    } catch {
      return undefined;
    }
  };
}

const resolverOf = {
  import: perProject((project) => createResolver(project, 'import')),
  require: perProject((project) => createResolver(project, 'require')),
};

const packageFilesOf = perProject(() => new Map<string, Resolved>());
/** Most scripts import the same few packages, and ruling out a file of the app takes many looks. */
const packageRequestsOf = perProject(() => new Set<string>());

/** Only for this turn of the event loop: by the next, the app may have a file of that name. */
function rememberBriefly(requests: Set<string>, request: string): void {
  if (requests.size === 0) setImmediate(() => requests.clear());
  requests.add(request);
}

export function resolveFile(
  project: Project,
  request: string,
  referrer: string,
  way: Way = 'import',
): Resolved {
  const file = findFile(project, request, referrer, way);
  if (debug.resolve.enabled) {
    const result = file
      ? project.relativePath(file)
      : file === false
        ? 'an empty module'
        : 'nothing';
    debug.resolve('%s: %s is %s', project.relativePath(referrer), request, result);
  }
  return file;
}

function findFile(project: Project, request: string, referrer: string, way: Way): Resolved {
  const isOwn = project.isOwn(referrer);
  const packageRequests = packageRequestsOf(project);
  const isForPackage = isOwn && packageRequests.has(request);
  const local = isForPackage ? undefined : resolveLocal(project, request, referrer);
  if (local !== undefined || isRelative(request) || isAbsolute(request)) return local;

  const key = `${way} ${request} ${isOwn ? dirname(referrer) : packageAround(project, referrer).dir}`;
  const known = packageFilesOf(project);
  const file = known.get(key) ?? resolvePackage(project, request, referrer, way);
  known.set(key, file);
  if (file && isOwn && !isForPackage && !resolveLocal(project, request, project.layout.pageFile))
    rememberBriefly(packageRequests, request);
  // A package's import that nothing else answers may be meant for an alias.
  return (
    file ??
    firstModule(project, aliasTargets(project, request, { catchAll: false }), referrer) ??
    resolveFromRoot(project, request, referrer, way)
  );
}

/** As older builds found `src/x` and `node_modules/x/x.js`. A single word is a package's name. */
function resolveFromRoot(project: Project, request: string, referrer: string, way: Way): Resolved {
  if (!project.isOwn(referrer) || !request.includes('/')) return undefined;
  const inPackage = withoutNodeModules(request);
  if (inPackage === request) return firstModule(project, [project.path(request)], referrer);
  return inPackage === packageNameOf(inPackage)
    ? resolvePackage(project, inPackage, referrer, way)
    : firstModule(project, locationsOf(project, request, referrer), referrer);
}

/** The file, if the request leads there with no package in between. */
export function resolveLocal(project: Project, request: string, referrer: string): Resolved {
  const locations = localLocations(project, request, referrer);
  // src/moment.js can still import the package of that name.
  return firstModule(
    project,
    locations,
    isRelative(request) || isAbsolute(request) ? '' : referrer,
  );
}

function firstModule(project: Project, locations: string[], except: string): Resolved {
  for (const path of locations) {
    // An alias may lead to a package's declarations, for the type checker's sake.
    if (project.relativePath(path).includes('node_modules/@types/')) continue;
    const module = findModule(project, path);
    // A folder's package.json counts for more than its index, and for less than a script of its name.
    const mayBePackage = module !== path && module !== `${path}.js`;
    const file =
      mayBePackage && isFile(join(path, 'package.json')) && !isFile(`${path}.js`)
        ? resolverOf.import(project)(path, './')
        : module;
    if (file && file !== except) return project.isOwn(file) ? file : fs.realpathSync.native(file);
  }
  return undefined;
}

function resolvePackage(project: Project, request: string, referrer: string, way: Way): Resolved {
  const resolve: Resolver = (from, path) => resolverOf[way](project)(from, path);
  const { browser } = project.isOwn(referrer)
    ? project.manifest
    : packageAround(project, referrer).manifest;
  if (
    request.startsWith('#') ||
    (typeof browser === 'object' && Object.hasOwn(browser ?? {}, request))
  )
    return resolve(dirname(referrer), request);
  if (isBuiltin(request)) {
    const [builtin, ...path] = request.replace(/^node:/, '').split('/');
    const polyfill = findPolyfill(project, builtin, referrer);
    // A package often names one that it uses only under Node.
    const empty = project.isOwn(referrer) ? undefined : false;
    return (polyfill && resolve(polyfill.from, [polyfill.name, ...path].join('/'))) ?? empty;
  }

  const name = packageNameOf(request);
  const owner = findPackage(project, name, referrer);
  if (!owner) return resolve(dirname(referrer), request);
  const path = request.slice(name.length + 1);
  const byPath = (): Resolved =>
    path ? firstModule(project, packageLocations(owner, path), '') : owner.entry;
  const byManifest = (): Resolved => resolve(contextFor(project, name, referrer)!, request);
  const isPlainPlugin =
    owner.isAurelia &&
    (!owner.manifest.exports || pathFrom(owner.dir, owner.entry ?? '').includes('native-modules'));
  return isPlainPlugin ? (byPath() ?? byManifest()) : (byManifest() ?? byPath());
}
