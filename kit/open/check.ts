// The ways in to the checks, apart from the project so that other commands need not load them.
import { aurelia1Dialect } from '../aurelia1/dialect.ts';
import { aurelia2Dialect } from '../aurelia2/dialect.ts';
import { openApp } from '../core/check/app/app.ts';
import type { App } from '../core/check/app/app.ts';
import { readView } from '../core/check/app/view-facts.ts';
import { hasTypes, typeErrorsOf } from '../core/check/types.ts';
import { checkView } from '../core/check/views/check-view.ts';
import { Code } from '../core/check/views/code.ts';
import type { Translation } from '../core/check/views/translation.ts';
import { checkWithViews, typedScripts } from '../core/check/with-views.ts';
import type { Errors } from '../core/check/with-views.ts';
import { Inputs } from '../core/project/inputs.ts';
import type { Project } from '../core/project/project.ts';
import { excerptAt } from '../core/read/excerpt.ts';
import { nativeParser } from './native-parser.ts';

export type { Errors };

function appOf(project: Project, isAlone: boolean, inputs?: Inputs): App {
  const dialects = { aurelia1: aurelia1Dialect, aurelia2: aurelia2Dialect };
  return openApp(project, dialects[project.framework.name], isAlone, {
    inputs,
    parse: nativeParser(project),
  });
}

/** Checks scripts and views as they are on disk now, and prints nothing. `isAlone` says that no bundler runs beside it. */
export async function findErrors(project: Project, { isAlone = false } = {}): Promise<Errors> {
  if (project.settings.viewErrors !== 'off') return checkWithViews(appOf(project, isAlone));
  return { views: [], types: hasTypes(project) ? await typeErrorsOf(project) : '' };
}

export interface EditorViews {
  /** Reads the rest of the app from disk, and remembers it: after files change, make a new one. */
  translate(file: string, source: string): Translation;
  /** The files that it has read so far. */
  inputs: Inputs;
}

export function editorViews(project: Project): EditorViews {
  const inputs = new Inputs(project);
  const app = appOf(project, true, inputs);
  const isTyped = typedScripts(project);
  return {
    inputs,
    translate(file, source) {
      const view = readView(app.dialect, excerptAt(source), file);
      if (!app.owners.isView(view))
        return { code: '', names: [], aliases: [], checks: [], findings: [] };
      const code = new Code({ file, isForEditor: true, isTyped }, app.clues);
      return { ...checkView(app, view, app.owners.ownersOf(file), code), code: code.finish() };
    },
  };
}
