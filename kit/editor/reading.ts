import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Translation } from '../core/check/views/translation.ts';
import { isModule } from '../core/project/app-modules.ts';
import { filesUnder, statOf } from '../core/project/files.ts';
import { configFiles } from '../core/project/load-settings.ts';
import { reasonOf } from '../core/project/problems.ts';
import { editorViews } from '../open/check.ts';
import { openProject } from '../open/project.ts';

/** A project's views, judged by its other files as they were saved at one time. */
export interface Reading {
  /** TypeScript keeps its translations for as long as this stays the same. */
  identity: string;
  /** The project's own files that a translation may depend on. */
  files: string[];
  isStale(): boolean;
  /** Takes a path from the root. Never throws: after five failures, TypeScript would stop asking. */
  translate(path: string, source: string): Translation;
}

function failure(error: unknown): Translation {
  const cause = `This view cannot be checked. ${reasonOf(error)}`;
  return { code: '', names: [], checks: [], findings: [{ start: 0, end: 0, cause }] };
}

function versionsOf(files: string[]): string {
  return files.map((file) => `${file} ${statOf(file)?.mtimeMs} ${statOf(file)?.size}`).join();
}

export async function readProject(root: string): Promise<Reading> {
  const identity = randomUUID();
  const settings = configFiles.map((name) => join(root, name));
  const settingsBefore = versionsOf(settings);
  const hasNewSettings = (): boolean => versionsOf(settings) !== settingsBefore;
  try {
    const project = await openProject(root);
    const views = editorViews(project);
    // A view may wait for a file that is not there yet, and that no translation has read.
    const list = (): string[] =>
      project.layout.moduleRoots.flatMap(({ dir }) => filesUnder(dir)).filter(isModule);
    const modules = list();
    return {
      identity,
      files: [...settings, ...modules.map((file) => join(root, project.relativePath(file)))],
      isStale: () =>
        hasNewSettings() || views.inputs.haveChanged() || list().join() !== modules.join(),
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
    return { identity, files: settings, isStale: hasNewSettings, translate: () => failure(error) };
  }
}
