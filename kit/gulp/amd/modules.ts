// What the gulp tasks have compiled for this build.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { joinCheck } from '../../au/check.ts';
import { running } from '../../au/command.ts';
import { aurelia1Linker } from '../../aurelia1/linker.ts';
import type { Script } from '../../core/compile/scripts/script.ts';
import type { Stylesheet } from '../../core/compile/styles/compile.ts';
import type { CompiledView } from '../../core/compile/views/compile.ts';
import { isAppModule } from '../../core/project/app-modules.ts';
import {
  filesUnder,
  isInside,
  mayNameStylesheet,
  stylesheetPattern,
} from '../../core/project/files.ts';
import { Inputs } from '../../core/project/inputs.ts';
import { perProject } from '../../core/project/project.ts';
import { specifiersOf } from '../../core/read/imports.ts';
import { Syntax } from '../../core/read/syntax.ts';
import { resolveId } from '../../core/resolve/ids.ts';
import { bundlingOf } from './bundles.ts';
import { openCache } from './cache.ts';

export const compiledOf = perProject(() => ({
  scripts: new Map<string, Script & { syntax?: Syntax }>(),
  views: new Map<string, CompiledView>(),
  stylesheets: new Map<string, Stylesheet>(),
}));

export const testBuildDir = '.generated/karma';

export async function includeTests(): Promise<void> {
  running.hasTests = true;
  await rm(running.project.path(testBuildDir), { recursive: true, force: true });
}

export function sourceFolders(): string[] {
  const project = running.project;
  return [
    ...project.layout.moduleRoots.map(({ dir }) => dir),
    ...(running.hasTests ? [join(project.layout.testDir, 'unit')] : []),
  ];
}

/** The source files with this ending. */
export function sources(ending: string): string[] {
  return sourceFolders()
    .flatMap(filesUnder)
    .filter(
      (file) =>
        file.endsWith(ending) &&
        !file.endsWith('.d.ts') &&
        (running.hasTests || !/\.(spec|test)\.\w+$/.test(file)),
    );
}

/** The scripts and views that Aurelia can load by id, whether or not anything names them. */
export function registeredFiles(): string[] {
  const { scripts, views } = compiledOf(running.project);
  return [...scripts.keys(), ...views.keys()].filter(
    (file) =>
      (running.hasTests || isAppModule(running.project, file)) &&
      sourceFolders().some((folder) => isInside(file, folder)),
  );
}

export async function openBundles(): Promise<void> {
  // aurelia.json's entries bear on how everything resolves.
  bundlingOf(running.project);
  // It is reported once the bundles are written. A watch has a check of its own.
  if (!running.isWatching && !running.hasTests) await joinCheck(running.project, 'bundle');
  for (const compiled of Object.values(compiledOf(running.project))) compiled.clear();
  openCache(running.project);
}

export function addScript(file: string, script: Script): void {
  compiledOf(running.project).scripts.set(file, { code: script.code, map: script.map });
}

export function addView(file: string, view: CompiledView): void {
  compiledOf(running.project).views.set(file, view);
}

export function addStylesheet(file: string, stylesheet: Stylesheet): void {
  compiledOf(running.project).stylesheets.set(file, stylesheet);
}

/** The stylesheets that the scripts and views so far ask for. */
export function requestedStylesheets(): string[] {
  const { scripts, views } = compiledOf(running.project);
  const named = [...views].map(([file, { requests }]) => ({ file, requests }));
  for (const [file, script] of scripts) {
    if (!mayNameStylesheet.test(script.code)) continue;
    // Kept, so that linking need not parse it again.
    const syntax = (script.syntax ??= new Syntax(script.code, file));
    const imported = specifiersOf(syntax).map(({ text }) => text);
    named.push({ file, requests: [...imported, ...aurelia1Linker.moduleIdsOf(syntax)] });
  }
  const files = named.flatMap(({ file, requests }) =>
    requests.flatMap(
      (request) =>
        (stylesheetPattern.test(request) && resolveId(running.project, request, file)) || [],
    ),
  );
  return [...new Set(files)];
}

const usedBy = perProject((project) => new Inputs(project));

/** What the tasks have used so far: files to watch, and assets to publish. */
export function used(): Inputs {
  return usedBy(running.project);
}
