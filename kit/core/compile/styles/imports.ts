import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFile } from '../../project/files.ts';
import type { Project } from '../../project/project.ts';
import { locationsOf } from '../../resolve/locations.ts';
import { findPackage } from '../../resolve/packages.ts';
import { resolveFile } from '../../resolve/resolve.ts';

/** The file that a stylesheet imports: beside it, through an alias, in src/ or in a package. */
export function findImport(
  project: Project,
  spelling: string,
  referrer: string,
  endings: string[],
): string | undefined {
  // Older stylesheets mark a package with "~".
  const request = spelling.replace(/^~(?!\/)/, '');
  const namesOf = (path: string): string[] =>
    [
      path,
      join(dirname(path), `_${basename(path)}`),
      join(path, 'index'),
      join(path, '_index'),
    ].flatMap((stem) => [stem, ...endings.map((ending) => stem + ending)]);
  const isStylesheet = (path: unknown): path is string =>
    typeof path === 'string' && endings.some((ending) => path.endsWith(ending)) && isFile(path);
  const paths = [
    resolve(dirname(referrer), request),
    ...locationsOf(project, request, referrer),
    project.path(request),
  ];
  const file =
    paths.flatMap(namesOf).find(isStylesheet) ??
    [...mainStylesheets(project, request, referrer), resolveFile(project, request, referrer)].find(
      isStylesheet,
    );
  return file && (project.isOwn(file) ? file : realpathSync.native(file));
}

function mainStylesheets(project: Project, name: string, referrer: string): string[] {
  const owner = /^(@[^/]+\/)?[^/.][^/]*$/.test(name)
    ? findPackage(project, name, referrer)
    : undefined;
  const { sass, less, style, exports } = Object(owner?.manifest);
  return [sass, less, exports?.['.']?.style, style].flatMap((path) =>
    typeof path === 'string' ? [join(owner!.dir, path)] : [],
  );
}
