// Where the core meets the two frameworks: a project gets the one that it depends on.
import { aurelia1 } from '../aurelia1/framework.ts';
import { aurelia2 } from '../aurelia2/framework.ts';
import type { Framework } from '../core/project/framework.ts';
import { checkSettingsFit, loadSettings } from '../core/project/load-settings.ts';
import { declares } from '../core/project/manifest.ts';
import type { Manifest } from '../core/project/manifest.ts';
import { Project } from '../core/project/project.ts';
import type { Settings } from '../core/project/settings.ts';

function frameworkOf(manifest: Manifest): Framework {
  const isAurelia2 =
    declares(manifest, '@aurelia/plugin-conventions') ||
    (declares(manifest, 'aurelia') && !declares(manifest, 'aurelia-bootstrapper'));
  return isAurelia2 ? aurelia2 : aurelia1;
}

/** For a caller that cannot wait for the settings file, or does not need it. */
export function projectAt(root: string, environment?: string, settings?: Settings): Project {
  return new Project(root, frameworkOf, environment, settings);
}

/** One that can be given other aliases or settings. The two print a warning once between them. */
export function copyOf(project: Project, settings: Settings = project.settings): Project {
  const { root, environment, mode, extraPaths, warnOnce } = project;
  const copy = projectAt(root, environment, settings);
  return Object.assign(copy, { mode, warnOnce, extraPaths: { ...extraPaths } });
}

export async function openProject(root: string, environment = 'dev'): Promise<Project> {
  const project = projectAt(root, environment, await loadSettings(root, environment));
  checkSettingsFit(project);
  if (project.settings.src) (await import('./source-folder.ts')).checkSourceFolder(project);
  return project;
}
