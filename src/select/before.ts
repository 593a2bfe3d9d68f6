import { featuresNamed, questionOf } from './catalogue.ts';
import { changeFeatures, inspectFolder } from './existing.ts';
import { askFeatures, askGit, askPackageManager } from './interview.ts';
import type { BeforeContext } from '../makes.ts';
import { parseOptions } from './options.ts';
import { answeredName, refuseWithoutTerminal } from './questions.ts';
import { Refusal } from '../refusal.ts';
import type { Request } from '../request.ts';
import { extendSelection, parseSelection } from './selection.ts';
import { settleSettings } from './settings.ts';
import { readTarget } from '../plan/target.ts';

interface Settled {
  silentQuestions: true;
  preselectedFeatures: string[];
  predefinedProperties: Request;
}

/** Asks and validates everything, so that nothing is written by a run that is refused or cancelled. */
export async function before(context: BeforeContext): Promise<Settled> {
  try {
    const request = await settle(context);
    const folders = featuresNamed(request.features)
      .flatMap(({ folders = [] }) => folders)
      // Spelt as a path, a folder that is named after another feature does not choose that feature.
      .map((folder) => (questionOf(folder) ? `./${folder}` : folder));
    return {
      silentQuestions: true,
      // makes treats every name here as a template folder and as a condition.
      preselectedFeatures: [...request.features, ...folders, request.packageManager],
      predefinedProperties: request,
    };
  } catch (error) {
    const cancelled = error instanceof Error && error.message.includes('abort with answer');
    throw cancelled ? new Refusal('Cancelled. Nothing was written.') : error;
  }
}

async function settle(context: BeforeContext): Promise<Request> {
  const { unattended, here, prompts } = context;
  const options = parseOptions(context.predefinedProperties);
  const named = parseSelection(context.preselectedFeatures);
  const present = here ? inspectFolder(readTarget('.')) : {};
  const interactive = !unattended && process.stdin.isTTY === true;
  const isChosen = unattended || options.preset !== undefined || present.features !== undefined;
  if (!isChosen && !interactive) refuseWithoutTerminal();

  const chosen = options.preset ? extendSelection(options.preset.features, named) : named;
  const features = isChosen
    ? changeFeatures(present.features ?? [], chosen)
    : await askFeatures(prompts);
  const name = present.name ?? answeredName();
  const settings = await settleSettings(
    { name, features, settings: present.settings ?? {} },
    options.settings,
    interactive ? prompts : undefined,
  );
  const installer =
    options.install ??
    (interactive ? await askPackageManager(prompts, present.packageManager) : undefined);
  return {
    name,
    features,
    settings,
    packageManager: installer ?? present.packageManager ?? 'npm',
    here,
    isUpgrade: present.name !== undefined,
    install: installer !== undefined,
    git: options.git ?? (interactive && !present.features && (await askGit(prompts))),
    dryRun: options.dryRun,
  };
}
