import { dirname, resolve } from 'node:path';
import { decode } from '@jridgewell/sourcemap-codec';
import { filesUnder, isFile, pathFrom, readText } from '../project/files.ts';
import { parseVirtual } from '../link/specifiers.ts';
import type { Project } from '../project/project.ts';

export interface Part {
  /** The built file, then where these bytes of it came from. */
  path: string[];
  bytes: number;
}

/** How many bytes of each built script come from each source, as its source map tells. */
export function measureScripts(project: Project, folder: string): Part[] {
  return filesUnder(folder)
    .filter((file) => file.endsWith('.js'))
    .flatMap((file) => {
      const { mappings = '', sources = [] } = isFile(`${file}.map`)
        ? JSON.parse(readText(`${file}.map`))
        : {};
      const names = sources.map((source: string) => sourceName(project, source, file));
      return [...bytesBySource(readText(file), mappings, names)].map(([name, bytes]) => ({
        path: [pathFrom(folder, file), ...name.split('/')],
        bytes,
      }));
    });
}

export function bytesBySource(
  code: string,
  mappings: string,
  names: string[],
): Map<string, number> {
  const sizes = new Map<string, number>();
  const lines = decode(mappings);
  for (const [index, line] of code.split('\n').entries()) {
    const segments = [[0], ...(lines[index] ?? [])];
    for (const [position, [column, source = -1]] of segments.entries()) {
      const name = names[source] ?? '(other)';
      const bytes = Buffer.byteLength(line.slice(column, segments[position + 1]?.[0]));
      if (bytes > 0) sizes.set(name, (sizes.get(name) ?? 0) + bytes);
    }
  }
  return sizes;
}

function sourceName(project: Project, source: string, script: string): string {
  const { kind, argument } = parseVirtual(/aurelia-kit:.*/.exec(source)?.[0] ?? '') ?? {};
  if (source.includes('aurelia-bundle')) return '(views and stylesheets)';
  if (kind && !argument) return '(other)';
  const path = argument ?? source.replace(/^webpack:\/\/[^/]*\//, '');
  const inPackage = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (inPackage) return `packages/${inPackage}`;
  const file = resolve(dirname(script), path);
  return isFile(file) ? project.relativePath(file) : path.replace(/^(\.\.?\/)+/, '');
}
