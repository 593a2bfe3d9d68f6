import { existsSync } from 'node:fs';
import { journalPath, recordPath } from '../plan/record.ts';
import { featuresNamed, questionOf } from '../select/catalogue.ts';
import { changeFeatures } from '../select/changes.ts';
import { hasSources, inspectFolder, reliesOnPnpmWorkspace } from '../plan/existing.ts';
import { askFeatures, askGit, askPackageManager } from '../select/interview.ts';
import type { BeforeContext } from '../shared/makes.ts';
import { parseOptions } from '../select/options.ts';
import { refuseWithoutTerminal } from '../select/questions.ts';
import { Refusal } from '../shared/refusal.ts';
import type { Blueprint, Request } from '../shared/request.ts';
import { extendSelection, parseSelection } from '../select/selection.ts';
import { settleSettings } from '../select/settings.ts';
import { readTarget } from '../plan/target.ts';
import { refuseOtherInstaller, workspaceAround } from '../plan/workspace.ts';

export interface Settled {
  silentQuestions: true;
  preselectedFeatures: string[];
  predefinedProperties: Request;
}

/** Asks and validates everything, so that nothing is written by a run that is refused or cancelled. */
export async function settleRun(context: BeforeContext, answeredName: string): Promise<Settled> {
  try {
    const request = await settle(context, answeredName);
    const folders = featuresNamed(request.features)
      .flatMap(({ folders = [] }) => folders)
      // Spelt as a path, a folder that is named after another feature does not choose that feature.
      .map((folder) => (questionOf(folder) ? `./${folder}` : folder));
    const hasPnpmWorkspace =
      request.packageManager === 'pnpm' ||
      (request.isUpgrade && reliesOnPnpmWorkspace(readTarget('.')));
    return {
      silentQuestions: true,
      // makes treats every name here as a template folder and as a condition.
      preselectedFeatures: [
        ...request.features,
        ...folders,
        request.packageManager,
        ...(hasPnpmWorkspace ? ['pnpm-workspace'] : []),
        ...(request.isMigrated ? ['migrated'] : []),
      ],
      predefinedProperties: request,
    };
  } catch (error) {
    const cancelled = error instanceof Error && error.message.includes('abort with answer');
    throw cancelled ? new Refusal('Cancelled. Nothing was written.') : error;
  }
}

/** An app that has a record has been moved already, unless that run was interrupted. */
async function isMoving(isAsked: boolean, here: boolean): Promise<boolean> {
  if (isAsked && !here) throw new Refusal("--migrate needs --here. Run it in the app's folder.");
  return here && (existsSync(journalPath) || (isAsked && !existsSync(recordPath)));
}

async function inspectOldApp(): Promise<Partial<Blueprint>> {
  const { featuresOfOldApp } = await import('../migrate/index.ts');
  return { features: featuresOfOldApp(), isMigrated: true };
}

async function settle(context: BeforeContext, answeredName: string): Promise<Request> {
  const { unattended, here, prompts } = context;
  const options = parseOptions(context.predefinedProperties);
  const named = parseSelection(context.preselectedFeatures);
  const migrate = await isMoving(options.migrate, here);
  const present = migrate ? await inspectOldApp() : here ? inspectFolder(readTarget('.')) : {};
  const interactive = !unattended && process.stdin.isTTY === true;
  const isChosen = unattended || options.preset !== undefined || present.features !== undefined;
  if (!isChosen && !interactive) refuseWithoutTerminal();

  const chosen = options.preset ? extendSelection(options.preset.features, named) : named;
  const features = isChosen
    ? changeFeatures(present.features ?? [], chosen)
    : await askFeatures(prompts);
  if (migrate && features.includes('plugin'))
    throw new Refusal('--migrate cannot turn an app into a plugin. Nothing was changed.');
  const name = present.name ?? answeredName;
  const settings = await settleSettings(
    { name, features, settings: present.settings ?? {} },
    options.settings,
    interactive ? prompts : undefined,
  );
  const workspace = migrate ? undefined : await workspaceAround(here ? '.' : name);
  const usual = workspace?.packageManager ?? present.packageManager;
  const installer =
    options.install ?? (interactive ? await askPackageManager(prompts, usual) : undefined);
  refuseOtherInstaller(workspace, installer);
  return {
    name,
    features,
    settings,
    packageManager: installer ?? usual ?? 'npm',
    workspace,
    here,
    migrate,
    isMigrated: present.isMigrated,
    failsOnViewErrors:
      present.failsOnViewErrors ?? !(here && (present.features || hasSources('.'))),
    isUpgrade: present.name !== undefined,
    install: installer !== undefined,
    git: options.git ?? (interactive && !present.features && (await askGit(prompts))),
    dryRun: options.dryRun,
  };
}
