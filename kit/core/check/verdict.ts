// What the findings of a check mean under a project's settings, and the words for that.
import { stripVTControlCharacters as withoutColours } from 'node:util';
import type { Project } from '../project/project.ts';
import { viewErrorsOf } from './severity.ts';

/** Plain data, since it comes from another thread. */
export interface Findings {
  /** The mistakes in views, as they are printed. */
  views: string;
  viewCount: number;
  /** What the compiler says of the scripts. */
  types: string;
  /** Why the views could not be checked. */
  crash?: string;
  /** Why the scripts could not be checked. */
  typesCrash?: string;
}

export const noFindings: Readonly<Findings> = { views: '', viewCount: 0, types: '' };

export interface Verdict {
  fails: boolean;
  /** The errors themselves. */
  details: string;
  /** As in "1 type error and 2 view errors". */
  count: string;
  /** The last line, with the count and what follows from it. */
  summary: string;
}

const counted = (count: number, kind: string): string =>
  `${count} ${kind} error${count === 1 ? '' : 's'}`;

/** Nothing, if all is well. */
export function verdictOf(project: Project, findings: Findings): Verdict | undefined {
  const { views, viewCount, types, crash } = findings;
  const hasViewErrors = viewCount > 0 || crash !== undefined;
  if (!hasViewErrors && !types) return undefined;
  const viewsFail = hasViewErrors && viewErrorsOf(project) === 'fail';
  const typesFail = types !== '' && project.settings.typeErrors !== 'warn';
  const fails = viewsFail || typesFail;

  const typeCount = withoutColours(types).match(/^(\S.*)?error TS\d+:/gm)?.length ?? 1;
  const count = [
    types && counted(typeCount, 'type'),
    viewCount > 0 && counted(viewCount, 'view'),
    crash !== undefined && 'a view check that could not finish',
  ]
    .filter(Boolean)
    .join(' and ');
  const summary = [
    fails ? `The ${hasViewErrors ? '' : 'type '}check failed: ${count}.` : `Warning: ${count}.`,
    types && !typesFail && "Type errors stop no build, since typeErrors is 'warn'.",
    viewCount > 0 &&
      !viewsFail &&
      "View errors stop no build. To make them count, set viewErrors: 'fail' in aurelia.config.mjs.",
    crash !== undefined &&
      `To do without it, set viewErrors: '${viewsFail ? 'warn' : 'off'}' in aurelia.config.mjs.`,
  ]
    .filter(Boolean)
    .join(' ');
  const details = [types, views, crash !== undefined && `The view check stopped: ${crash}`]
    .flatMap((part) => (part ? part.trimEnd() : []))
    .join('\n\n');
  return { fails, details, count, summary };
}

export function describeVerdict({ details, summary }: Verdict): string {
  return `${details}\n\n${summary}`;
}
