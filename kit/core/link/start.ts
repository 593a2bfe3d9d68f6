// The modules with which an app starts.
import { join } from 'node:path';
import { withSlashes } from '../files.ts';
import type { Inputs } from '../inputs.ts';
import { runtimeFile } from '../kit.ts';
import { appModuleIds, readPage } from '../page.ts';
import type { Project } from '../project.ts';
import { resolveId } from '../resolve/ids.ts';
import { settingsFile } from '../settings/load.ts';
import { includedFiles } from './included.ts';
import type { LinkOptions } from './options.ts';
import { findTarget, linkAlias, linkFile } from './registry.ts';
import { resolveImport, virtual } from './specifiers.ts';

const json = JSON.stringify;
const importOf = (specifier: string): string => `import ${json(withSlashes(specifier))};`;

/** The globals, then Aurelia's platform and loader, then the modules whose ids are not known until run time. */
export function setupModule(inputs: Inputs, options: LinkOptions): string {
  const { project } = inputs;
  const { globals = {}, base } = project.settings;
  const included = includedFiles(inputs).filter((file) => !options.isRegistered?.(file));
  return [
    ...(options.hot ? [importOf(runtimeFile('hot-hooks'))] : []),
    ...Object.keys(globals).map((name) => importOf(virtual('global', name))),
    importOf(runtimeFile('setup')),
    ...(options.hot ? [importOf(runtimeFile('hot'))] : []),
    ...(base && base !== '/' ? [importOf(runtimeFile('default-root'))] : []),
    ...preloadedModules(project).map(importOf),
    ...included.map((file) => linkFile(project, file, options, { isLazy: !options.isBundled })),
  ].join('\n');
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

export function bootstrapperOf(project: Project): string {
  const file = resolveId(project, 'aurelia-bootstrapper', project.pageFile);
  if (!file)
    throw new Error('The app needs aurelia-bootstrapper. Add it to dependencies, and install.');
  return file;
}

export function startModule(inputs: Inputs, options: LinkOptions): string {
  const { project } = inputs;
  const { pageFile } = project;
  inputs.track(pageFile);
  const ids = appModuleIds(readPage(project));
  const lines = [importOf(virtual('setup')), importOf(bootstrapperOf(project))];
  // With no aurelia-app in the page, main calls bootstrap() itself, or another page names it.
  const main = ids.length === 0 && resolveId(project, 'main', pageFile);
  if (main) lines.push(importOf(main), linkFile(project, main, options));
  for (const id of ids.map((each) => each || 'app')) {
    const file = findTarget(project, { id }, pageFile, options);
    if (file && !options.isRegistered?.(file)) lines.push(linkFile(project, file, options));
    if (file) lines.push(linkAlias(project, id, join(project.moduleRoots[0].dir, 'main'), file));
  }
  return lines.join('\n');
}
