// Moves an app that other tools made: reads it, plans the new files, and carries the plan out.
import { existsSync, readdirSync } from 'node:fs';
import type { Files } from '../compose/compose.ts';
import { endDryRun, replaceClosingLine } from '../deliver/ending.ts';
import { hashFile } from '../plan/hashes.ts';
import { describePlan } from '../plan/plan.ts';
import type { Step } from '../plan/plan.ts';
import { formatRecord, emptyBaseline, baselineOf, recordPath } from '../plan/record.ts';
import { readTarget } from '../plan/target.ts';
import type { Request } from '../shared/request.ts';
import { abbreviate } from '../select/selection.ts';
import { committedFiles } from './git.ts';
import { carryOut, readJournal } from './journal.ts';
import type { Journal } from './journal.ts';
import { OldApp } from './read/old-app.ts';
import { readOldApp } from './read/recognise.ts';
import { backupFolder, moveProject } from './write/project.ts';

function listFiles(parent = ''): string[] {
  return readdirSync(parent || '.', { withFileTypes: true })
    .flatMap((entry) => {
      if (
        ['node_modules', '.git', backupFolder].includes(entry.name) ||
        entry.name.endsWith('.makes-staging')
      )
        return [];
      if (entry.isDirectory()) return listFiles(`${parent}${entry.name}/`);
      return entry.isFile() ? [parent + entry.name] : [];
    })
    .sort();
}

function openApp(): OldApp {
  const app = new OldApp(readTarget('.'), listFiles());
  readOldApp(app);
  return app;
}

/** The features that fit the app in the current folder. */
export function featuresOfOldApp(): string[] {
  return readJournal()?.features ?? openApp().features;
}

export async function migrate(request: Request, skeleton: Files): Promise<void> {
  const { lines, journal } = planMove(request, skeleton);
  if (request.dryRun) return endDryRun(request, lines);
  carryOut(journal);
  console.log(lines.join('\n'));
  replaceClosingLine(`${request.name} has been moved.`);
}

/** The lines to print, and the work to do. */
function planMove(request: Request, skeleton: Files): { lines: string[]; journal: Journal } {
  const unfinished = readJournal();
  if (unfinished)
    return {
      lines: ['Finishing the move that was interrupted.', ...unfinished.report],
      journal: unfinished,
    };

  const app = openApp();
  const committed = request.dryRun ? tolerantly(committedFiles) : committedFiles();
  const target = readTarget('.');
  const files = moveProject(app, skeleton, request.features);
  // It notes the skeleton's own files, so that what was fitted to the app counts as the owner's.
  files.set(recordPath, formatRecord(request, baselineOf(skeleton, emptyBaseline())));

  const steps: Step[] = [
    ...[...files].flatMap(([path, contents]): Step[] => {
      const existing = target(path);
      if (existing instanceof Buffer && hashFile(existing) === hashFile(contents)) return [];
      return [{ action: existing ? 'replace' : 'create', path, write: { path, contents } }];
    }),
    ...[...app.removed]
      .filter((path) => app.has(path) && !files.has(path) && !path.startsWith('src/'))
      .map((path): Step => ({ action: 'remove', path })),
  ];
  const saved = steps.filter(
    ({ action, path }) => action !== 'create' && app.has(path) && !committed.has(path),
  );
  const journal: Journal = {
    features: request.features,
    writes: [
      ...saved.map(({ path }): [string, string] => [
        `${backupFolder}/${path}`,
        (target(path) as Buffer).toString('base64'),
      ]),
      ...steps.flatMap(({ write }): [string, string][] =>
        write ? [[write.path, write.contents.toString('base64')]] : [],
      ),
    ],
    removals: steps.filter(({ action }) => action === 'remove').map(({ path }) => path),
    report: reportOf(
      app,
      request,
      saved.length > 0 || existsSync('node_modules'),
      committed.size > 0,
    ),
  };
  return { lines: [...describePlan(steps), ...journal.report], journal };
}

/** A dry run may look at an app with uncommitted changes. */
function tolerantly(list: () => Set<string>): Set<string> {
  try {
    return list();
  } catch (error) {
    console.warn(`The real run will be refused. ${Object(error).message}`);
    return new Set();
  }
}

function reportOf(
  app: OldApp,
  { features }: Request,
  hasBackup: boolean,
  isInGit: boolean,
): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines.map((line) => `  - ${line}`)] : [];
  const places = [isInGit && "in git's history", hasBackup && `in ${backupFolder}/`]
    .filter(Boolean)
    .join(', or ');
  return [
    ...section('Carried over:', [
      `The app, as ${abbreviate(features).join(', ')}. Nothing in src/ has changed.`,
      ...app.carried,
    ]),
    ...section('Not carried over:', app.left),
    ...section('To make old findings count again:', [
      `Remove ${app.settings.typeErrors ? 'typeErrors and ' : ''}unresolved from aurelia.config.mjs, once the build prints no ${app.settings.typeErrors ? 'type errors or ' : ''}warnings.`,
      "Set viewErrors to 'fail' in aurelia.config.mjs, once the build prints no view errors.",
      'Set correctness to "error" in .oxlintrc.json, once oxlint finds nothing.',
    ]),
    '',
    `The old files are ${places}.`,
  ];
}
