import { join } from 'node:path';
import type { Translation } from '../core/check/views/translation.ts';
import { isModule } from '../core/project/app-modules.ts';
import { statOf } from '../core/project/files.ts';
import { configFiles } from '../core/project/load-settings.ts';
import { reasonOf } from '../core/project/problems.ts';
import { editorViews } from '../open/check.ts';
import { openProject } from '../open/project.ts';

/** A project's views, judged by its other files as they were saved at one time. */
export interface Reading {
  settings: string[];
  /** The app's scripts and views. */
  modules: string[];
  isStale(): boolean;
  /** Takes a path from the root. Never throws: after five failures, TypeScript would stop asking. */
  translate(path: string, source: string): Translation;
}

function failure(error: unknown): Translation {
  const cause = `This view cannot be checked. ${reasonOf(error)}`;
  return { code: '', names: [], aliases: [], checks: [], findings: [{ start: 0, end: 0, cause }] };
}

function versionsOf(files: string[]): string {
  return files
    .map(statOf)
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join();
}

export async function readProject(root: string): Promise<Reading> {
  const settings = configFiles.map((name) => join(root, name));
  const settingsBefore = versionsOf(settings);
  const hasNewSettings = (): boolean => versionsOf(settings) !== settingsBefore;
  try {
    const project = await openProject(root);
    const views = editorViews(project);
    const modules = [...views.inputs.folders.values()].flat().filter(isModule);
    return {
      settings,
      modules: modules.map((file) => join(root, project.relativePath(file))),
      isStale: () => hasNewSettings() || views.inputs.haveChanged(),
      translate(path, source) {
        try {
          const translation = views.translate(project.path(path), source);
          const isOff = project.settings.viewErrors === 'off';
          return isOff ? { ...translation, checks: [], findings: [] } : translation;
        } catch (error) {
          return failure(error);
        }
      },
    };
  } catch (error) {
    return { settings, modules: [], isStale: hasNewSettings, translate: () => failure(error) };
  }
}
