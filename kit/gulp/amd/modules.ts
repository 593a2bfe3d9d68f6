// What the gulp tasks have compiled for this build.
import { rm } from 'node:fs/promises';
import { currentProject } from '../../au/command.ts';
import { filesUnder, isInside, stylesheetPattern } from '../../core/project/files.ts';
import { isAppModule } from '../../aurelia1/included.ts';
import { resolveId } from '../../core/resolve/ids.ts';
import type { Script } from '../../core/compile/scripts/compile.ts';
import type { Stylesheet } from '../../core/compile/styles/compile.ts';
import type { CompiledView } from '../../core/compile/views/compile.ts';
import { layoutOf } from './bundles.ts';

export const scripts = new Map<string, Script>();
export const views = new Map<string, CompiledView>();
export const stylesheets = new Map<string, Stylesheet>();

export const testBuildDir = '.generated/karma';
let hasTests = false;

export async function includeTests(): Promise<void> {
  hasTests = true;
  await rm(currentProject().path(testBuildDir), { recursive: true, force: true });
}

export function sourceFolders(): string[] {
  const project = currentProject();
  return [
    ...project.moduleRoots.map(({ dir }) => dir),
    ...(hasTests ? [project.path('test/unit')] : []),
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
        (hasTests || !/\.(spec|test)\.\w+$/.test(file)),
    );
}

/** The scripts and views that Aurelia can load by id, whether or not anything names them. */
export function registeredFiles(): string[] {
  return [...scripts.keys(), ...views.keys()].filter(
    (file) =>
      (hasTests || isAppModule(currentProject(), file)) &&
      sourceFolders().some((folder) => isInside(file, folder)),
  );
}

export async function openBundles(): Promise<void> {
  // aurelia.json's entries bear on how everything resolves.
  layoutOf(currentProject());
  for (const compiled of [scripts, views, stylesheets]) compiled.clear();
}

export function addScript(file: string, script: Script): void {
  scripts.set(file, script);
}

export function addView(file: string, view: CompiledView): void {
  views.set(file, view);
}

export function addStylesheet(file: string, stylesheet: Stylesheet): void {
  stylesheets.set(file, stylesheet);
}

/** The stylesheets that the scripts and views so far ask for. */
export function requestedStylesheets(): string[] {
  const named = [
    ...[...views].map(([file, { requests }]) => ({ file, requests })),
    ...[...scripts].map(([file, { code }]) => ({
      file,
      requests:
        code.match(/(?<=(?:\b(?:import|from) |\()['"])[^'"\n]+(?:css|sass|less|styl)(?=['"])/g) ??
        [],
    })),
  ];
  const files = named.flatMap(({ file, requests }) =>
    requests.flatMap(
      (request) =>
        (stylesheetPattern.test(request) && resolveId(currentProject(), request, file)) || [],
    ),
  );
  return [...new Set(files)];
}
