// A folder that builds share with the owner. It holds its own record of what they wrote, which so
// travels with the files: into version control, and past a deleted cache.
import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readFileSync, rmSync, rmdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFile, isInside, readText } from './files.ts';
import { Problem, reasonOf } from './problems.ts';
import type { Project } from './project.ts';
import { isPlainObject } from './settings.ts';

const recordName = '.aurelia-output.json';
const mostListed = 10;

/** Git may change line ends on the way to another clone. */
function hashOf(contents: Buffer): string {
  const text = contents.toString('latin1').replaceAll('\r\n', '\n');
  return createHash('sha256').update(text, 'latin1').digest('hex').slice(0, 20);
}

/** The hash of a plain file. A link or a folder, or a file in a folder's place, is never a build's. */
function stateOf(file: string): string | undefined {
  try {
    const stats = lstatSync(file);
    return stats.isFile() ? hashOf(readFileSync(file)) : 'other';
  } catch (error) {
    if (Object(error).code === 'ENOENT') return undefined;
    if (Object(error).code === 'ENOTDIR') return 'other';
    throw error;
  }
}

function readRecord(project: Project, folder: string): Map<string, unknown> {
  const file = join(folder, recordName);
  if (!isFile(file)) return new Map();
  try {
    const { files } = JSON.parse(readText(file));
    if (!isPlainObject(files)) throw new Error('it lists no files');
    const stray = Object.keys(files).find((path) => !isInside(join(folder, path), folder));
    if (stray !== undefined) throw new Error(`"${stray}" is not in its folder`);
    return new Map(Object.entries(files));
  } catch (error) {
    throw new Problem(
      `${project.relativePath(file)} is damaged: ${reasonOf(error)}\nRestore it from version control, or delete it along with the files of the last build.`,
    );
  }
}

function refuseClashes(project: Project, files: string[]): never {
  const lines = files.slice(0, mostListed).map((file) => `  ${project.relativePath(file)}\n`);
  if (files.length > mostListed) lines.push(`  and ${files.length - mostListed} more\n`);
  throw new Problem(
    `The build would overwrite what no build wrote, or what has been edited since:\n${lines.join('')}Nothing there was changed. Move or delete these files, or set another output in aurelia.config.mjs.`,
  );
}

function removeWithEmptyFolders(file: string, top: string): void {
  rmSync(file);
  try {
    for (let folder = dirname(file); isInside(folder, top); folder = dirname(folder))
      rmdirSync(folder);
  } catch {
    // It holds other files.
  }
}

/** Puts these files, by their paths in the folder, in the place of the last build's. */
export function replaceBuild(project: Project, folder: string, files: Map<string, Buffer>): void {
  const recorded = readRecord(project, folder);
  const paths = [...new Set([...files.keys(), ...recorded.keys()])].sort();
  const entries = paths.map((path) => {
    const [file, contents] = [join(folder, path), files.get(path)];
    const found = stateOf(file);
    const isOurs = found !== undefined && found === recorded.get(path);
    return { path, file, contents, found, isOurs, wanted: contents && hashOf(contents) };
  });
  const clashes = entries.filter(
    ({ found, isOurs, wanted }) => wanted && found && !isOurs && found !== wanted,
  );
  if (clashes.length > 0)
    refuseClashes(
      project,
      clashes.map(({ file }) => file),
    );

  // In this order, the record is true of every file wherever a run is cut short.
  const changed = entries.filter(({ found, wanted }) => found !== wanted);
  for (const { file, isOurs } of changed) if (isOurs) removeWithEmptyFolders(file, folder);
  // An owner's file that happens to be the same as the build's stays the owner's.
  const ours = entries.filter(
    ({ path, found, wanted }) => wanted && (!found || recorded.has(path)),
  );
  const record = { files: Object.fromEntries(ours.map(({ path, wanted }) => [path, wanted])) };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, recordName), `${JSON.stringify(record, null, 2)}\n`);
  for (const { file, contents } of changed) {
    if (!contents) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contents, { flag: 'wx' });
  }
}
