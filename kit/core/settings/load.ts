import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { isFile, readText } from '../files.ts';
import { plainError, reasonOf } from '../problems.ts';
import { Project } from '../project.ts';
import { copySources } from '../public-files.ts';
import { validateSettings } from './schema.ts';
import type { Settings } from './schema.ts';

export const settingsFile = 'aurelia.config.mjs';

/** The files that decide how everything is built. A change to one takes a new `Project`. */
export const configFiles = [
  settingsFile,
  'package.json',
  'tsconfig.json',
  'jsconfig.json',
  'postcss.config.mjs',
];

export async function openProject(root: string, environment = 'dev'): Promise<Project> {
  const file = join(realpathSync.native(root), settingsFile);
  const project = new Project(
    root,
    environment,
    isFile(file) ? await readSettings(file, environment) : {},
  );
  const missing = findMissingFile(project);
  if (missing) throw plainError(`${settingsFile}: ${missing}, which does not exist.`);
  if (project.settings.shadowDom && project.framework === 'aurelia1')
    throw plainError(
      `${settingsFile}: shadowDom is for Aurelia 2, and this project uses Aurelia 1. Remove it, and put @useShadowDOM on each element that needs one.`,
    );
  return project;
}

/** Imports a configuration file as it stands now: Node would answer with the first version it saw. */
export function importAfresh<Exports>(file: string): Promise<Exports> {
  const version = createHash('sha1').update(readFileSync(file)).digest('hex');
  return import(`${pathToFileURL(file).href}?${version}`);
}

async function readSettings(file: string, environment: string): Promise<Settings> {
  const source = readText(file);
  try {
    if (readFileSync(file).includes(0))
      throw new Error('Node cannot run UTF-16. Save it as UTF-8.');
    const { default: config } = await importAfresh<{ default?: unknown }>(file);
    return validateSettings(typeof config === 'function' ? await config({ environment }) : config);
  } catch (error) {
    const line = lineOfFailure(error, source);
    throw plainError(`${settingsFile}${line ? `:${line}` : ''}: ${reasonOf(error)}`);
  }
}

function lineOfFailure(error: unknown, source: string): string | undefined {
  try {
    // Node's own report of a syntax error in a module has no line.
    parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    return /aurelia\.config\.mjs\?\w+:(\d+)/.exec(Object(error).stack)?.[1];
  } catch (syntaxError) {
    return Object(syntaxError).loc?.line;
  }
}

function findMissingFile(project: Project): string | undefined {
  const { prepend = [], copy = {}, replace = {} } = project.settings;
  const named = (key: string, paths: string[], exists: (path: string) => boolean): string[] =>
    paths.filter((path) => !exists(path)).map((path) => `${key} names "${path}"`);
  return [
    ...named('prepend', prepend, (path) => isFile(project.path(path))),
    ...named('copy', Object.keys(copy), (path) => existsSync(copySources(project, path).base)),
    ...named('replace', Object.values(replace), (path) => isFile(project.path(path))),
  ][0];
}
