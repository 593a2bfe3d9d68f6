// The file in which a project notes what it was made from. docs/upgrading.md describes its format.
import { readFileSync } from 'node:fs';
import { questionOf } from '../select/catalogue.ts';
import type { Files } from '../compose/compose.ts';
import { hashEntries, hashFile } from './hashes.ts';
import type { Hashes } from './hashes.ts';
import { isObject } from '../compose/manifest.ts';
import { checkProjectName } from '../select/names.ts';
import { packageManagers } from '../shared/programs.ts';
import { Refusal, reasonOf } from '../shared/refusal.ts';
import type { Blueprint } from '../shared/request.ts';
import { resolveSelection } from '../select/selection.ts';
import type { Target } from './target.ts';

export const recordPath = '.aurelia-kit.json';
/** It exists while a move is under way. */
export const journalPath = '.aurelia-kit-move.json';
const format = 1;
export const version: string = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
).version;

/** The base of the three-way merge: each file and each entry of package.json, as last generated. */
export interface Baseline {
  files: Hashes;
  entries: Hashes;
}

export interface ProjectRecord extends Blueprint, Baseline {}

export function emptyBaseline(): Baseline {
  return { files: new Map(), entries: new Map() };
}

/** The baseline that these files make, with what stays on from an earlier one. */
export function baselineOf(files: Files, kept: Baseline): Baseline {
  const hashes = [...files].map(([path, contents]): [string, string] => [path, hashFile(contents)]);
  return {
    files: new Map([...hashes, ...kept.files]),
    entries: new Map([
      ...hashEntries(JSON.parse(String(files.get('package.json')))),
      ...kept.entries,
    ]),
  };
}

export function formatRecord(
  { name, features, packageManager, settings, isMigrated, failsOnViewErrors }: Blueprint,
  { files, entries }: Baseline,
): Buffer {
  const record = {
    format,
    skeleton: version,
    name,
    features,
    options: { 'package-manager': packageManager, ...settings },
    migrated: isMigrated || undefined,
    // The kit reads this, as the default of the setting of that name.
    viewErrors: failsOnViewErrors ? 'fail' : undefined,
    files: Object.fromEntries(files),
    packageJson: Object.fromEntries(entries),
  };
  return Buffer.from(`${JSON.stringify(record, null, 2)}\n`);
}

export function readRecord(target: Target): ProjectRecord | undefined {
  const contents = target(recordPath);
  if (contents === undefined) return undefined;
  try {
    if (contents === 'not a file') throw new Error('it is not a file');
    return parseRecord(JSON.parse(String(contents).replace(/^\uFEFF/, '')));
  } catch (error) {
    if (error instanceof NewerRecord) throw error;
    throw new Refusal(
      `${recordPath} is damaged: ${reasonOf(error)}\nNothing was changed. Restore it from version control, or delete it to have every file treated as yours.`,
    );
  }
}

class NewerRecord extends Refusal {}

function parseRecord(record: unknown): ProjectRecord {
  if (!isObject(record)) throw new Error('it is not a JSON object');
  const { skeleton, name, features } = record;
  const hasVersion = typeof skeleton === 'string' && /^\d+\.\d+\.\d+/.test(skeleton);
  if (
    Number(record.format) > format ||
    (hasVersion && skeleton.localeCompare(version, 'en', { numeric: true }) > 0)
  ) {
    throw new NewerRecord(
      `${recordPath} was written by a newer create-aurelia-kit than this one (${version}). Nothing was changed. Update the skeleton, then run again.`,
    );
  }
  if (record.format !== format || !hasVersion)
    throw new Error('"format" or "skeleton" is not valid');
  if (typeof name !== 'string' || checkProjectName(name))
    throw new Error('"name" is not a project name');
  if (!Array.isArray(features) || features.length === 0)
    throw new Error('"features" is not a list of features');
  const unknown = features.find((feature) => typeof feature !== 'string' || !questionOf(feature));
  if (unknown !== undefined) throw new Error(`${JSON.stringify(unknown)} is not a feature`);

  const { 'package-manager': manager, ...settings } = Object.fromEntries(
    textsIn(record.options, 'options'),
  );
  const packageManager = packageManagers.find((each) => each === manager);
  if (!packageManager) throw new Error('"options" names no package manager');
  const files = textsIn(record.files, 'files');
  const stray = [...files.keys()].find((path) => !isInProject(path));
  if (stray !== undefined) throw new Error(`${JSON.stringify(stray)} is not a path in the project`);
  const entries = textsIn(record.packageJson, 'packageJson');
  return {
    name,
    features: resolveSelection(features.map(String)),
    packageManager,
    isMigrated: record.migrated === true,
    failsOnViewErrors: record.viewErrors === 'fail',
    settings,
    files,
    entries,
  };
}

function textsIn(section: unknown, key: string): Map<string, string> {
  if (!isObject(section) || Object.values(section).some((value) => typeof value !== 'string')) {
    throw new Error(`"${key}" is not an object of strings`);
  }
  return new Map(Object.entries(section).map(([name, value]) => [name, String(value)]));
}

export function isInProject(path: string): boolean {
  return path.split('/').every((part) => !/^(\.git|node_modules|)[. ]*$|[\\:\0]/i.test(part));
}
