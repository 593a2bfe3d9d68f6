// The files that reach dist/ as they are: static/, and what the `copy` setting names.
import { mkdirSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { basename, join, posix } from 'node:path';
import picomatch from 'picomatch';
import { filesUnder, isFile, isFolder, pathFrom } from './files.ts';
import type { Project } from './project.ts';

/** Splits a key of `copy` into its file or folder, and the glob that chooses from that. */
export function copySources(project: Project, source: string): { base: string; glob: string } {
  const { base, glob } = /[*{]/.test(source) ? picomatch.scan(source) : { base: source, glob: '' };
  return { base: project.path(base), glob };
}

/** Each file to copy, by its path in dist/. */
export function copiedFiles(project: Project): Map<string, string> {
  return new Map(
    Object.entries(project.settings.copy ?? {}).flatMap(([source, target]): [string, string][] => {
      const { base, glob } = copySources(project, source);
      const inDist = (path: string): string => posix.join('/', target, path).slice(1);
      if (isFile(base)) return [[inDist(/(^\.?|\/)$/.test(target) ? basename(base) : ''), base]];
      const isChosen = picomatch(glob || '**', { dot: true });
      return filesUnder(base)
        .filter((file) => isChosen(pathFrom(base, file)))
        .map((file) => [inDist(pathFrom(base, file)), file]);
    }),
  );
}

/** The file that is published at this path, if any. */
export function findPublicFile(project: Project, path: string): string | undefined {
  const inDist = posix.join('/', path).slice(1);
  const file = join(project.layout.staticDir, inDist);
  return isFile(file) ? file : copiedFiles(project).get(inDist);
}

/** The files and folders in which a change alters what is published. */
export function publicSources(project: Project): string[] {
  const copied = Object.keys(project.settings.copy ?? {});
  return [project.layout.staticDir, ...copied.map((source) => copySources(project, source).base)];
}

export async function publishFiles(files: Map<string, string>, folder: string): Promise<void> {
  for (const [path, file] of files) await cp(file, join(folder, path), { dereference: true });
}

export async function copyPublicFiles(
  project: Project,
  folder = project.layout.outputDir,
): Promise<void> {
  // `cp` fails on a folder that the bundler makes at the same moment, but not on one that exists.
  const filter = (from: string, to: string): boolean => {
    if (isFolder(from)) mkdirSync(to, { recursive: true });
    return true;
  };
  const { staticDir } = project.layout;
  if (isFolder(staticDir))
    await cp(staticDir, folder, { recursive: true, dereference: true, filter });
  await publishFiles(copiedFiles(project), folder);
}
