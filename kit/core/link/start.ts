// The modules with which an app starts.
import { withSlashes } from '../project/files.ts';
import { frameworkOf } from '../../open/linker.ts';
import type { Inputs } from '../project/inputs.ts';
import { runtimeFile } from '../project/kit.ts';
import type { Project } from '../project/project.ts';
import { resolveId } from '../resolve/ids.ts';
import { settingsFile } from '../project/load-settings.ts';
import type { LinkOptions } from './options.ts';
import { importOf, resolveImport, virtual } from './specifiers.ts';

const json = JSON.stringify;

/** The globals, then the kit's runtime, then the modules that nothing names. */
export function setupModule(inputs: Inputs, options: LinkOptions): string {
  const { project } = inputs;
  const framework = frameworkOf(project);
  const imported = [
    ...(options.hot ? [runtimeFile('hot-hooks')] : []),
    ...Object.keys(project.settings.globals ?? {}).map((name) => virtual('global', name)),
    ...framework.runtimeFiles(project, Boolean(options.hot)),
    ...preloadedModules(project),
  ];
  return [...imported.map(importOf), ...framework.setupStatements(inputs, options)].join('\n');
}

export function preloadedModules(project: Project): string[] {
  return (project.settings.preload ?? []).map((id) => {
    const target = resolveImport(project, id, project.pageFile);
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
  const file = resolveId(project, id, project.pageFile);
  if (!file)
    throw new Error(
      `${settingsFile}: globals.${name} names "${id}", which cannot be found. Check the spelling, or install the package.`,
    );
  return { file, exportName };
}

/** A module to each global, so that one is set before the next one's module runs. */
export function globalModule(project: Project, name: string): string {
  const { file, exportName } = globalSource(project, name);
  const value = exportName
    ? `get(${json(exportName)}) ?? get('default')?.[${json(exportName)}]`
    : "get('default') ?? all";
  // Tests have Node's own, and a dev server keeps constants on it.
  if (name === 'process')
    return `import standIn from ${json(withSlashes(file))};\nif (!globalThis.process?.versions?.node) globalThis.process = Object.assign(standIn, globalThis.process);`;
  const key = name.replace(/^(window|globalThis|global|self)\./, '');
  // A polyfill would take a library's Promise for a faulty one, and put its own in its place.
  const assignment =
    key === 'Promise'
      ? "Object.defineProperty(globalThis, 'Promise', { get: () => value, set() {} });"
      : `globalThis.${key} = value;`;
  return `import * as all from ${json(withSlashes(file))};
const get = (name) => all[name];
const value = ${value};
${assignment}`;
}

export function startModule(inputs: Inputs, options: LinkOptions): string {
  const statements = frameworkOf(inputs.project).startStatements(inputs, options);
  return [importOf(virtual('setup')), ...statements].join('\n');
}
