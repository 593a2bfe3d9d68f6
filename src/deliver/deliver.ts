import type { Files } from '../compose/compose.ts';
import { describeChange } from '../select/changes.ts';
import { hashFile } from '../plan/hashes.ts';
import { featuresOfLegacyProject, legacyChores } from '../plan/legacy.ts';
import { describePlan, planProject } from '../plan/plan.ts';
import type { Step } from '../plan/plan.ts';
import { formatRecord, emptyBaseline, baselineOf, readRecord, recordPath } from '../plan/record.ts';
import type { Request } from '../shared/request.ts';
import { warnOfExposure } from '../plan/tools-folder/exposure.ts';
import { adjustForTools } from '../plan/tools-folder/upgrade.ts';
import { listSources, readTarget } from '../plan/target.ts';
import type { Target } from '../plan/target.ts';
import { endDryRun, replaceClosingLine } from './ending.ts';
import { asMember, choresIn } from './workspace.ts';
import { writeHere, writeNewProject } from './write.ts';

/** For a project from before the `check` script, which came with the view check. */
const viewCheckNotice =
  "Builds now check views, and warn of mistakes in them. To make those count, set viewErrors: 'fail' in aurelia.config.mjs.";

/** Plans against the target folder, shows the plan where there is one to show, and carries it out. */
export async function deliver(request: Request, composed: Files): Promise<void> {
  const { workspace } = request;
  const files = workspace ? asMember(composed) : composed;
  const chores = workspace ? await choresIn(workspace, composed) : [];
  const target: Target = request.here ? readTarget('.') : () => undefined;
  const record = readRecord(target);
  const adjusted = adjustForTools(files, target, record ?? emptyBaseline(), () => listSources('.'));
  const planned = planProject(adjusted.files, adjusted.target, adjusted.baseline);
  const fileSteps = [
    ...adjusted.steps.filter(
      ({ path, write }) => !write || !planned.some((step) => step.write?.path === path),
    ),
    ...planned,
  ];
  const baseline = baselineOf(adjusted.files, adjusted.kept);
  const steps = [...fileSteps, ...planRecord(formatRecord(request, baseline), target)];
  const changes = steps.filter(({ action, write }) => write ?? action === 'remove');
  const report = [
    ...(record ? describeChange(record.features, request.features) : []),
    ...describePlan(steps),
    ...(changes.length > 0 ? [] : ['Nothing to change.']),
    ...(!record && featuresOfLegacyProject(target) ? legacyChores(steps, files, target) : []),
    ...warnOfExposure(record ?? emptyBaseline(), adjusted.kept),
    ...(record && !record.entries.has('/scripts/check') ? [viewCheckNotice] : []),
    ...chores,
  ];

  if (request.dryRun) return endDryRun(request, report);
  if (!request.here) {
    writeNewProject(request.name, steps);
    for (const line of chores) console.log(line);
    return;
  }
  console.log(report.join('\n'));
  // The new features with the old hashes: whatever is run after an interruption finishes the job.
  const intent = { path: recordPath, contents: formatRecord(request, record ?? emptyBaseline()) };
  if (changes.length > 0)
    writeHere(intent, fileSteps, steps.find(({ path }) => path === recordPath)?.write);
  if (record) replaceClosingLine(`${request.name} is up to date.`);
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
