import { readText } from '../project/files.ts';
import type { Project } from '../project/project.ts';

export type Severity = 'fail' | 'warn' | 'off';

/** What a mistake in a view does. Only a project that was made with the check fails unasked, as its record says. */
export function viewErrorsOf(project: Project): Severity {
  return project.settings.viewErrors ?? (recordedSeverity(project) === 'fail' ? 'fail' : 'warn');
}

function recordedSeverity(project: Project): unknown {
  try {
    return JSON.parse(readText(project.path('.aurelia-kit.json'))).viewErrors;
  } catch {
    // No build needs the record, so a missing or damaged one must not stop it.
    return undefined;
  }
}
