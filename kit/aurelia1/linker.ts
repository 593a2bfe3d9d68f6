// Aurelia 1 loads modules by id at run time, so each module registers those that it names.
import { join } from 'node:path';
import type { LinkOptions, Linker } from '../core/link/options.ts';
import { appModuleIds, readPage } from '../core/link/page.ts';
import { runInPage } from '../core/link/pages.ts';
import { importOf } from '../core/link/specifiers.ts';
import { findTarget } from '../core/link/targets.ts';
import type { Inputs } from '../core/project/inputs.ts';
import { runtimeFile } from '../core/project/kit.ts';
import type { Project } from '../core/project/project.ts';
import { resolveId } from '../core/resolve/ids.ts';
import { includedFiles } from './included.ts';
import { moduleIdsOf } from './module-ids.ts';
import { linkAlias, linkFile } from './registry.ts';
import { linkScript } from './scripts.ts';
import { textModule } from './texts.ts';

export const aurelia1Linker: Linker = {
  prepareScript: (code) => ({ code }),
  linkScript,
  moduleIdsOf: (syntax) => moduleIdsOf(syntax).requests.map(({ id }) => id),
  textModule,
  runtimeFiles: ({ settings: { base = '/' } }, isHot) =>
    ['setup', ...(isHot ? ['hot'] : []), ...(base === '/' ? [] : ['default-root'])].map(
      runtimeFile,
    ),
  impliedPackages: ['aurelia-bootstrapper'],
  setupStatements: (inputs, options) =>
    includedFiles(inputs)
      .filter((file) => !options.isRegistered?.(file))
      .map((file) => linkFile(inputs.project, file, options, { isLazy: !options.isBundled })),
  startStatements,
};

export function bootstrapperOf(project: Project): string {
  const file = resolveId(project, 'aurelia-bootstrapper', project.layout.pageFile);
  if (!file)
    throw new Error('The app needs aurelia-bootstrapper. Add it to dependencies, and install.');
  return file;
}

function startStatements(inputs: Inputs, options: LinkOptions, pageFile: string): string[] {
  const { project } = inputs;
  const isIndex = pageFile === project.layout.pageFile;
  inputs.track(pageFile);
  const ids = appModuleIds(readPage(project, pageFile));
  if (!isIndex && ids.length === 0) return [];
  const lines = [importOf(bootstrapperOf(project))];
  // With no aurelia-app in the page, main calls bootstrap() itself, or another page names it.
  const main = ids.length === 0 && resolveId(project, 'main', pageFile);
  if (main)
    lines.push(runInPage(project, pageFile, main, options), linkFile(project, main, options));
  for (const id of ids.map((each) => each || 'app')) {
    const file = findTarget(inputs, { id }, pageFile, options);
    // Where pages share their first script, a further app waits in a chunk of its own.
    const chunk = isIndex || options.readsPages ? undefined : id.replace(/\W+/g, '-');
    if (file && !options.isRegistered?.(file))
      lines.push(linkFile(project, file, options, { chunk }));
    if (file)
      lines.push(linkAlias(project, id, join(project.layout.moduleRoots[0].dir, 'main'), file));
  }
  return lines;
}
