import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { findLayoutProblem } from './check-layout.ts';
import { readEnvFiles, withVariables } from './env-files.ts';
import { isFile } from './files.ts';
import { refusePublicKey } from './private-key.ts';
import { plainError } from './problems.ts';
import { Project } from './project.ts';
import { copySources } from './public-files.ts';
import { importConfig } from './import-config.ts';
import { checkJsonConfigs, jsonConfigFiles } from './json.ts';
import { validateSettings } from './settings.ts';
import type { Config, Settings } from './settings.ts';

export const settingsFile = 'aurelia.config.mjs';

/** The files that decide how everything is built. A change to one takes a new `Project`. */
export const configFiles = [settingsFile, 'postcss.config.mjs', ...jsonConfigFiles];

export async function loadSettings(root: string, environment: string): Promise<Settings> {
  const file = join(realpathSync.native(root), settingsFile);
  checkJsonConfigs(root);
  if (!isFile(file)) return {};
  const variables = readEnvFiles(root, environment);
  const use = async (config: Config): Promise<Settings> =>
    validateSettings(typeof config === 'function' ? await config({ environment }) : config);
  return withVariables(variables, () => importConfig(file, use, JSON.stringify(variables)));
}

/** Refuses what is well formed, but does not fit this project. */
export function checkSettingsFit(project: Project): void {
  const problem = findLayoutProblem(project);
  if (problem) throw plainError(`${settingsFile}: ${problem}`);
  refusePublicKey(project);
  const missing = findMissingFile(project);
  if (missing) throw plainError(`${settingsFile}: ${missing}, which does not exist.`);
  for (const [key, reason] of Object.entries(project.framework.refusedSettings))
    if (Reflect.get(project.settings, key)) throw plainError(`${settingsFile}: ${key} ${reason}`);
}

function findMissingFile(project: Project): string | undefined {
  const { prepend = [], copy = {}, replace = {} } = project.settings;
  const named = (key: string, paths: string[], exists: (path: string) => boolean): string[] =>
    paths.filter((path) => !exists(path)).map((path) => `${key} names "${path}"`);
  return [
    ...named('prepend', prepend, (path) => isFile(project.path(path))),
    ...named(
      'copy',
      Object.keys(copy).filter((path) => copy[path] !== false),
      (path) => existsSync(copySources(project, path).base),
    ),
    ...named('replace', Object.values(replace), (path) => isFile(project.path(path))),
  ][0];
}
