// Moves an app that other tools made: reads it, plans the new files, and carries the plan out.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { isFile } from '../../kit/core/project/files.ts';
import type { Files } from '../compose/compose.ts';
import { endDryRun, replaceClosingLine } from '../deliver/ending.ts';
import { hashFile } from '../plan/hashes.ts';
import { describePlan } from '../plan/plan.ts';
import type { Step } from '../plan/plan.ts';
import { formatRecord, emptyBaseline, baselineOf, recordPath } from '../plan/record.ts';
import { readTarget } from '../plan/target.ts';
import type { Target } from '../plan/target.ts';
import type { Request } from '../shared/request.ts';
import { abbreviate } from '../select/selection.ts';
import { readHistory, uncommittedChanges } from './git.ts';
import { carryOut, readJournal } from './journal.ts';
import type { Journal } from './journal.ts';
import { OldApp } from './app/old-app.ts';
import { readOldApp } from './read/recognise.ts';
import { resumed } from './resume.ts';
import { backupFolder, moveProject } from './write/project.ts';

/** A link to a file is read as that file. Writing replaces the link, and leaves what it leads to alone. */
const target: Target = (path) => {
  const found = readTarget('.')(path);
  return found === 'not a file' && isFile(path) ? readFileSync(path) : found;
};

function listFiles(parent = ''): string[] {
  return readdirSync(parent || '.', { withFileTypes: true })
    .flatMap((entry) => {
      if (
        ['node_modules', '.git', backupFolder].includes(entry.name) ||
        entry.name.endsWith('.makes-staging')
      )
        return [];
      if (entry.isDirectory()) return listFiles(`${parent}${entry.name}/`);
      return entry.isFile() || isFile(parent + entry.name) ? [parent + entry.name] : [];
    })
    .sort();
}

function openApp(): OldApp {
  const app = new OldApp(target, listFiles());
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
  const history = readHistory();
  const unfinished = readJournal();
  if (unfinished) {
    const journal = resumed(unfinished, target, history);
    return { lines: ['Finishing the move that was interrupted.', ...journal.report], journal };
  }

  const app = openApp();
  const refusal = uncommittedChanges();
  if (refusal && !request.dryRun) throw refusal;
  if (refusal) console.warn(`The real run will be refused. ${refusal.message}`);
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
      .filter((path) => app.has(path) && !files.has(path) && !app.isSource(path))
      .map((path): Step => ({ action: 'remove', path })),
  ];
  const contentsOf = (path: string): Buffer => target(path) as Buffer;
  const isOnlyHere = (path: string): boolean => !history.has(path, contentsOf(path));
  const touched = steps
    .filter(({ action, path }) => action !== 'create' && app.has(path))
    .map(({ path }) => path);
  const saved = touched.filter(isOnlyHere);
  // The first build empties this folder, and a file of the owner's cannot be told from old output.
  const keptAside = app
    .filesIn('dist')
    .filter((path) => !app.settings.output && !touched.includes(path) && isOnlyHere(path));
  if (keptAside.length > 0)
    app.leave(
      'dist/',
      `each build empties this folder, so what git cannot bring back is now in ${backupFolder}/dist/. Put any file of your own into static/.`,
    );
  const journal: Journal = {
    features: request.features,
    writes: [
      ...saved.map((path): [string, string] => [
        `${backupFolder}/${path}`,
        contentsOf(path).toString('base64'),
      ]),
      ...steps.flatMap(({ write }): [string, string][] =>
        write ? [[write.path, write.contents.toString('base64')]] : [],
      ),
    ],
    removals: steps.filter(({ action }) => action === 'remove').map(({ path }) => path),
    keptAside,
    before: Object.fromEntries(touched.map((path) => [path, hashFile(contentsOf(path))])),
    report: reportOf(
      app,
      request,
      saved.length + keptAside.length > 0 || existsSync('node_modules'),
      !history.isEmpty,
    ),
  };
  return { lines: [...describePlan(steps), ...journal.report], journal };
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
      `The app, as ${abbreviate(features).join(', ')}. Nothing in ${app.src}/ has changed.`,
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
