// Keeps the key of the `https` setting out of all that is served or published.
import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { filesUnder, isInside } from './files.ts';
import { plainError } from './problems.ts';
import { perProject } from './project.ts';
import type { Project } from './project.ts';
import { copiedFiles } from './public-files.ts';

const realPath = (path: string): string => {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
};

/** The key's path as it is written, and where that leads. */
export const keyPathsOf = perProject((project): string[] => {
  const { https } = project.settings;
  const file = https && project.path(https.key);
  return file ? [...new Set([file, realPath(file)])] : [];
});

/** For a file that is about to be served or published. */
export function refuseKey(project: Project, file: string): void {
  const paths = keyPathsOf(project);
  if (paths.length > 0 && paths.includes(realPath(file))) throw keyInApp(project);
}

function keyRefusal({ settings }: Project, where: string, advice: string): Error {
  return plainError(
    `The private key "${settings.https?.key}" (https.key in aurelia.config.mjs) is ${where}, so anyone could fetch it. ${advice}`,
  );
}

function keyInApp(project: Project): Error {
  return keyRefusal(project, 'a part of the app', 'Remove the import, link or copy that names it.');
}

/** For a folder whose files are all served. */
export function refuseKeyIn(project: Project, folder: string, name: string): void {
  const folders = [folder, realPath(folder)];
  if (keyPathsOf(project).some((key) => folders.some((each) => isInside(key, each))))
    throw keyRefusal(project, `in ${name}`, 'Move it out of there.');
}

export function refusePublicKey(project: Project): void {
  if (!project.settings.https) return;
  const { staticDir, outputDir, publishDir = outputDir } = project.layout;
  const site = basename(dirname(publishDir)) === 'wwwroot' ? dirname(publishDir) : publishDir;
  for (const folder of [staticDir, outputDir, site])
    refuseKeyIn(project, folder, `${project.relativePath(folder)}/`);
  for (const file of [...filesUnder(staticDir), ...copiedFiles(project).values()])
    refuseKey(project, file);
}

/** A bundler's own features and plugins publish files too, as they are or as `data:` addresses. */
export function refuseKeyAmong(project: Project, built: () => (string | Uint8Array)[]): void {
  const [file] = keyPathsOf(project);
  if (!file) return;
  let pem: Buffer;
  try {
    pem = readFileSync(file);
  } catch {
    // Then the bundler could not read it either.
    return;
  }
  const [, line] = /PRIVATE KEY-----\s+(\S{40,})/.exec(String(pem)) ?? [];
  const signs = line ? [line, pem.toString('base64')] : [];
  const holdsKey = (contents: Buffer): boolean => signs.some((sign) => contents.includes(sign));
  if (built().some((contents) => holdsKey(Buffer.from(contents)))) throw keyInApp(project);
}
