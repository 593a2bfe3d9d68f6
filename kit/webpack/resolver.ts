// webpack would look for each file again after the kit has found it.
import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { ResolveRequest } from 'enhanced-resolve';
import type { Compiler } from 'webpack';
import { isFile, pathFrom, readText, scriptPattern } from '../core/project/files.ts';
import { perProject } from '../core/project/project.ts';
import type { Project } from '../core/project/project.ts';
import { webpackAliasesOf } from '../core/resolve/bundler-aliases.ts';
import { placeholder, requestFor } from './requests.ts';

type Description = Required<
  Pick<ResolveRequest, 'descriptionFileRoot' | 'descriptionFilePath' | 'descriptionFileData'>
>;

const descriptionsOf = perProject(() => new Map<string, Description | undefined>());

/** The nearest package.json, whose `type` and `sideEffects` webpack goes by. */
function describe(project: Project, folder: string): Description | undefined {
  const known = descriptionsOf(project);
  if (!known.has(folder)) known.set(folder, readDescription(project, folder));
  return known.get(folder);
}

function readDescription(project: Project, folder: string): Description | undefined {
  const file = join(folder, 'package.json');
  if (!isFile(file))
    return folder === dirname(folder) ? undefined : describe(project, dirname(folder));
  try {
    return {
      descriptionFileRoot: folder,
      descriptionFilePath: file,
      descriptionFileData: { ...JSON.parse(readText(file)) },
    };
  } catch {
    // webpack then reports it.
    return undefined;
  }
}

const packageFilesOf = perProject(() => new Set<string>());

/** Most scripts import the same few files of packages, which stay where they are. */
function isRealPath(project: Project, file: string): boolean {
  if (packageFilesOf(project).has(file)) return true;
  const isReal = isFile(file) && realpathSync.native(file) === file;
  if (isReal && project.isInstalled(file)) packageFilesOf(project).add(file);
  return isReal;
}

/** What webpack's resolver would say of a script's path. Nothing, where it might lead elsewhere. */
function settle(project: Project, request: string): Partial<ResolveRequest> | undefined {
  if (!isAbsolute(request) || !scriptPattern.test(request)) return undefined;
  const description = describe(project, dirname(request));
  if (!description || typeof description.descriptionFileData.browser === 'object') return undefined;
  if (!isRealPath(project, request)) return undefined;
  const relativePath = `./${pathFrom(description.descriptionFileRoot, request)}`;
  return { ...description, path: request, relativePath, query: '', fragment: '' };
}

export function skipSecondLook(compiler: Compiler, projectNow: () => Project): void {
  const { resolverFactory, options: config } = compiler;
  const { plugins = [], restrictions = [], extensionAlias } = config.resolve;
  const hasOwnRules =
    plugins.length + restrictions.length > 0 ||
    extensionAlias !== undefined ||
    webpackAliasesOf(config).some(({ name }) => isAbsolute(name));

  resolverFactory.hooks.resolver.for('normal').tap('aurelia-kit', (resolver) =>
    resolver.getHook('resolve').tapAsync({ name: 'aurelia-kit', stage: -200 }, (data, _, done) => {
      const { request = '' } = data;
      const result = request.startsWith(requestFor(''))
        ? { path: placeholder, query: request.slice(placeholder.length) }
        : !hasOwnRules && settle(projectNow(), request);
      if (result) done(null, { ...data, ...result, request: undefined });
      else done();
    }),
  );
}
