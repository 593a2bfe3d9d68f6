import { dirname, resolve } from 'node:path';
import { parseTsconfig } from 'get-tsconfig';
import { isFile } from '../project/files.ts';
import { reasonOf } from '../project/problems.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';

/** The modules outside `src/` that the app imports by a bare name. */
export function fixedAliases(
  project: Project,
  environment = project.environment,
): Record<string, string> {
  const files = {
    environment: project.findScript(`aurelia_project/environments/${environment}`),
    electron: project.findScript('electron/polyfill'),
  };
  return Object.fromEntries(
    Object.entries(files).flatMap(([id, file]) => (file ? [[id, file]] : [])),
  );
}

export const compilerOptionsOf = perProject((project) => {
  const file = ['tsconfig.json', 'jsconfig.json'].map((name) => project.path(name)).find(isFile);
  try {
    return (file && parseTsconfig(file).compilerOptions) || {};
  } catch (error) {
    throw new Error(`${project.relativePath(file!)} cannot be read: ${reasonOf(error)}`);
  }
});

/** The `paths` of tsconfig.json or jsconfig.json, or `given` ones of that form, with absolute targets. */
export function configuredPaths(
  project: Project,
  given = compilerOptionsOf(project).paths ?? {},
): [string, string[]][] {
  const options = compilerOptionsOf(project);
  // Where `paths` is inherited, get-tsconfig notes under a symbol which folder it is relative to.
  const inherited = Object.getOwnPropertySymbols(options).map((key) =>
    Reflect.get(options, key),
  )[0];
  const base = project.path(options.baseUrl ?? inherited ?? dirname(project.layout.pageFile));
  return Object.entries(given).map(([pattern, targets]) => [
    pattern,
    targets.map((target) => resolve(base, target)),
  ]);
}

const pathsOf = perProject((project): [string, string[]][] => {
  const options = compilerOptionsOf(project);
  const paths: Record<string, string[]> = { ...options.paths, ...project.extraPaths };
  if (options.baseUrl) paths['*'] = [...(paths['*'] ?? []), '*'];
  for (const [id, file] of Object.entries(fixedAliases(project))) paths[id] = [file];
  // As in TypeScript, an exact name comes first, and then the longest prefix.
  const rank = (pattern: string): number => (pattern.includes('*') ? pattern.indexOf('*') : 1e6);
  return configuredPaths(project, paths).sort(([a], [b]) => rank(b) - rank(a));
});

/** Where the aliases lead a bare request, the likeliest first. */
export function aliasTargets(
  project: Project,
  request: string,
  { catchAll = true } = {},
): string[] {
  return pathsOf(project).flatMap(([pattern, targets]) => {
    const [prefix, suffix] = pattern.split('*');
    if (suffix === undefined) return pattern === request ? targets : [];
    if (!request.startsWith(prefix) || !request.endsWith(suffix) || (pattern === '*' && !catchAll))
      return [];
    const rest = request.slice(prefix.length, request.length - suffix.length);
    return targets.map((target) => resolve(target.replace(/\*(?=[^*]*$)/, () => rest)));
  });
}

/** Takes on a bundler's alias, which stands for a path and for all below it. */
export function addAlias(
  project: Project,
  name: string,
  path: string,
  { isExact = false } = {},
): void {
  project.extraPaths[name] = [path];
  if (!isExact) project.extraPaths[`${name}/*`] = [`${path}/*`];
}
