import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Root } from 'postcss';
import { isFile } from '../../project/files.ts';
import type { Project } from '../../project/project.ts';

/** The CSS with its map in a comment: rules that a script adds to the page have no file to point from. */
export function inlineMap(project: Project, root: Root, file: string): string {
  const { css, map } = root.toResult({
    to: file,
    map: { inline: false, annotation: false, sourcesContent: false },
  });
  const { mappings, sources } = map.toJSON();
  const files = sources.map((source) =>
    source.startsWith('file:')
      ? fileURLToPath(source)
      : resolve(dirname(file), decodeURIComponent(source)),
  );
  const json = JSON.stringify({
    version: 3,
    names: [],
    mappings,
    sources: files.map((each) => `/${project.relativePath(each)}`),
    sourcesContent: files.map((each) => (isFile(each) ? readFileSync(each, 'utf8') : null)),
  });
  return `${css}\n/*# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')} */`;
}
