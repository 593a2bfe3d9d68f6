import type { Files } from '../compose/compose.ts';
import { describeChange } from '../select/existing.ts';
import { hashFile } from '../plan/hashes.ts';
import { featuresOfLegacyProject, legacyChores } from '../plan/legacy.ts';
import { describePlan, planProject } from '../plan/plan.ts';
import type { Step } from '../plan/plan.ts';
import { formatRecord, nothingOffered, offeredIn, readRecord, recordPath } from '../plan/record.ts';
import type { Request } from '../request.ts';
import { warnOfExposure } from '../plan/tools-folder/exposure.ts';
import { adjustForTools } from '../plan/tools-folder/upgrade.ts';
import { listSources, readTarget } from '../plan/target.ts';
import type { Target } from '../plan/target.ts';
import { writeHere, writeNewProject } from './write.ts';

/** Plans against the target folder, shows the plan where there is one to show, and carries it out. */
export async function deliver(request: Request, files: Files): Promise<void> {
  if (request.migrate) return move(request, files);
  const target: Target = request.here ? readTarget('.') : () => undefined;
  const record = readRecord(target);
  const adjusted = adjustForTools(files, target, record ?? nothingOffered, () => listSources('.'));
  const planned = planProject(adjusted.files, adjusted.target, adjusted.offered);
  const fileSteps = [
    ...adjusted.steps.filter(
      ({ path, write }) => !write || !planned.some((step) => step.write?.path === path),
    ),
    ...planned,
  ];
  const offered = offeredIn(adjusted.files, adjusted.kept);
  const steps = [...fileSteps, ...planRecord(formatRecord(request, offered), target)];
  const changes = steps.filter(({ action, write }) => write ?? action === 'remove');
  const report = [
    ...(record ? describeChange(record.features, request.features) : []),
    ...describePlan(steps),
    ...(changes.length > 0 ? [] : ['Nothing to change.']),
    ...(!record && featuresOfLegacyProject(target) ? legacyChores(steps, files, target) : []),
    ...warnOfExposure(record ?? nothingOffered, adjusted.kept),
  ];

  if (request.dryRun) return endDryRun(request, report);
  if (!request.here) return writeNewProject(request.name, steps);
  console.log(report.join('\n'));
  // The new features with the old hashes: whatever is run after an interruption finishes the job.
  const intent = { path: recordPath, contents: formatRecord(request, record ?? nothingOffered) };
  if (changes.length > 0)
    writeHere(intent, fileSteps, steps.find(({ path }) => path === recordPath)?.write);
  if (record) replaceClosingLine(`${request.name} is up to date.`);
}

async function move(request: Request, files: Files): Promise<void> {
  const { planMove } = await import('../migrate/index.ts');
  const { lines, carryOut } = planMove(request, files);
  if (request.dryRun) return endDryRun(request, lines);
  carryOut();
  console.log(lines.join('\n'));
  replaceClosingLine(`${request.name} has been moved.`);
}

/** makes ends every run by saying that the project has been created. */
function replaceClosingLine(line: string): void {
  const { info } = console;
  console.info = (...args) =>
    info(...(String(args[0]).includes('has been created') ? [line] : args));
}

function planRecord(contents: Buffer, target: Target): Step[] {
  const existing = target(recordPath);
  if (existing instanceof Buffer && hashFile(existing) === hashFile(contents)) return [];
  return [
    {
      action: existing ? 'replace' : 'create',
      path: recordPath,
      write: { path: recordPath, contents },
    },
  ];
}

async function endDryRun(
  { git, install, packageManager }: Request,
  report: string[],
): Promise<never> {
  const lines = [
    ...report,
    ...(git ? ['  run     git init'] : []),
    ...(install ? [`  run     ${packageManager} install`] : []),
    'This was a dry run: nothing was changed.\n',
  ];
  await new Promise((written) => process.stdout.write(lines.join('\n'), written));
  // Otherwise makes would go on to say that the project has been created.
  process.exit(0);
}
