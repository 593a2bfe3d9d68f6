// The files that reach dist/ as they are: static/, and what the `copy` setting names.
import { mkdirSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { basename, dirname, join, posix } from 'node:path';
import picomatch from 'picomatch';
import { filesUnder, isFile, isFolder, isInside, pathFrom } from './files.ts';
import type { Project } from './project.ts';

/** Splits a key of `copy` into its file or folder, and the glob that chooses from that. */
export function copySources(project: Project, source: string): { base: string; glob: string } {
  const { base, glob } = /[*{]/.test(source) ? picomatch.scan(source) : { base: source, glob: '' };
  return { base: project.path(base), glob };
}

/** static/, unless `copy` withholds a part of it. Then it is copied file by file, like the rest. */
export function wholeStaticFolder(project: Project): string | undefined {
  const { staticDir } = project.layout;
  const isLimited = Object.entries(project.settings.copy ?? {}).some(([source, target]) => {
    const { base } = copySources(project, source);
    return (
      target === false &&
      (base === staticDir || isInside(base, staticDir) || isInside(staticDir, base))
    );
  });
  return isFolder(staticDir) && !isLimited ? staticDir : undefined;
}

/** Each file to copy, by its path in the build. An entry of `false` takes back what earlier ones chose. */
export function copiedFiles(project: Project): Map<string, string> {
  const entries = Object.entries(project.settings.copy ?? {});
  if (!wholeStaticFolder(project))
    entries.unshift([project.relativePath(project.layout.staticDir), '.']);
  const files = new Map<string, string>();
  for (const [source, target] of entries) {
    const { base, glob } = copySources(project, source);
    const isChosen = picomatch(glob || '**', { dot: true });
    const chosen = isFile(base)
      ? [base]
      : filesUnder(base).filter((file) => isChosen(pathFrom(base, file)));
    if (target === false) {
      const withheld = new Set(chosen);
      for (const [path, file] of files) if (withheld.has(file)) files.delete(path);
      continue;
    }
    const ownName = /(^\.?|\/)$/.test(target) ? basename(base) : '';
    for (const file of chosen)
      files.set(
        posix.join('/', target, file === base ? ownName : pathFrom(base, file)).slice(1),
        file,
      );
  }
  return files;
}

/** One of the owner's that lies beside the build: in `output`, or in the ASP.NET site that holds it. */
export function findSiteFile(
  { layout: { publishDir } }: Project,
  path: string,
): string | undefined {
  const inSite = posix.join('/', path);
  if (!publishDir || inSite === '/index.html' || inSite.includes('/.')) return undefined;
  const site = basename(dirname(publishDir)) === 'wwwroot' ? dirname(publishDir) : publishDir;
  return [join(site, inSite)].find(isFile);
}

/** The file that is published at this path, if any. */
export function findPublicFile(project: Project, path: string): string | undefined {
  const inBuild = posix.join('/', path).slice(1);
  const folder = wholeStaticFolder(project);
  const file = folder && join(folder, inBuild);
  return file && isFile(file)
    ? file
    : (copiedFiles(project).get(inBuild) ?? findSiteFile(project, path));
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
  const staticDir = wholeStaticFolder(project);
  if (staticDir) await cp(staticDir, folder, { recursive: true, dereference: true, filter });
  await publishFiles(copiedFiles(project), folder);
}
