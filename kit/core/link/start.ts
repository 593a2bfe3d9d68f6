// The modules with which an app starts.
import { setGlobal } from '../../runtime/inline/globals.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { withSlashes } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import { runtimeFile } from '../project/kit.ts';
import { settingsFile } from '../project/load-settings.ts';
import type { Project } from '../project/project.ts';
import { resolveId } from '../resolve/ids.ts';
import type { LinkOptions } from './options.ts';
import { pageStatements, pagesOf } from './pages.ts';
import { importOf, resolveImport, virtual } from './specifiers.ts';

const json = JSON.stringify;

/** The globals, then the kit's runtime, then the modules that nothing names. */
export function setupModule(inputs: Inputs, options: LinkOptions): string {
  const { project } = inputs;
  const { linker } = options;
  const imported = [
    ...(options.hot ? [runtimeFile('hot-hooks')] : []),
    ...Object.keys(project.settings.globals ?? {}).map((name) => virtual('global', name)),
    ...linker.runtimeFiles(project, Boolean(options.hot)),
    ...preloadedModules(project),
  ];
  return [...imported.map(importOf), ...linker.setupStatements(inputs, options)].join('\n');
}

export function preloadedModules(project: Project): string[] {
  return (project.settings.preload ?? []).map((id) => {
    const target = resolveImport(project, id, project.layout.pageFile);
    if (!target)
      throw new Error(
        `${settingsFile}: preload names "${id}", which cannot be found. Check the spelling, or install the package.`,
      );
    return target;
  });
}

export function globalSource(
  project: Project,
  name: string,
): { file: string; exportName?: string } {
  const [id, exportName] = [project.settings.globals?.[name] ?? ''].flat();
  const file = resolveId(project, id, project.layout.pageFile);
  if (!file)
    throw new Error(
      `${settingsFile}: globals.${name} names "${id}", which cannot be found. Check the spelling, or install the package.`,
    );
  return { file, exportName };
}

/** A module to each global, so that one is set before the next one's module runs. */
export function globalModule(project: Project, name: string): string {
  const { file, exportName } = globalSource(project, name);
  const args = [json(name), 'all', ...(exportName ? [json(exportName)] : [])];
  return `import * as all from ${json(withSlashes(file))};\n${inlineCall(setGlobal, ...args)};`;
}

/** A bundler that reads pages has a module for each, by its path. The others have one for all. */
export function startModule(inputs: Inputs, options: LinkOptions, path = ''): string {
  const { project } = inputs;
  const own = path ? project.path(path) : project.layout.pageFile;
  const pages = pagesOf(project).filter((page) => !options.readsPages || page === own);
  return [
    importOf(virtual('setup')),
    ...pages.flatMap((page) => options.linker.startStatements(inputs, options, page)),
    ...(options.readsPages ? [] : pages.flatMap((page) => pageStatements(page, inputs, options))),
  ].join('\n');
}
