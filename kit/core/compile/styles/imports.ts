import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isFile } from '../../project/files.ts';
import type { Project } from '../../project/project.ts';
import { locationsOf } from '../../resolve/locations.ts';
import { findPackage } from '../../resolve/packages.ts';
import { resolveFile } from '../../resolve/resolve.ts';

/** The file that a stylesheet imports: beside it, in a load path, through an alias, in src/ or in a package. */
export function findImport(
  project: Project,
  spelling: string,
  referrer: string,
  endings: string[],
): string | undefined {
  // Older stylesheets mark a package with "~".
  const request = spelling.replace(/^~(?!\/)/, '');
  // A partial counts for more than the CSS that lies beside it.
  const namesOf = (path: string): string[] =>
    [path, join(path, 'index')].flatMap((stem) =>
      ['', ...endings].flatMap((ending) => [
        stem + ending,
        join(dirname(stem), `_${basename(stem)}${ending}`),
      ]),
    );
  const isStylesheet = (path: unknown): path is string =>
    typeof path === 'string' && endings.some((ending) => path.endsWith(ending)) && isFile(path);
  const isSass = endings.includes('.scss') || /\.s[ac]ss$/.test(referrer);
  const { loadPaths = [] } = (isSass && project.settings.sass) || {};
  const paths = [
    resolve(dirname(referrer), request),
    ...loadPaths.map((folder) => resolve(project.path(folder), request)),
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
