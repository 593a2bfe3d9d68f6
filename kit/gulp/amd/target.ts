// The CLI bundler's part in compiling for the project's browsers.
import { minify } from '../../au/command.ts';
import { lowerScript, scriptTargetOf } from '../../core/compile/scripts/lower.ts';
import type { Project } from '../../core/project/project.ts';
import type { Chunk } from './link.ts';

export function lowerChunks(project: Project, chunks: Chunk[]): Promise<Chunk[]> {
  return Promise.all(
    chunks.map(async (chunk) => ({
      ...chunk,
      ...(await lowerScript(project, chunk, {
        name: chunk.fileName,
        scope: 'module',
        minify,
        sourceMaps: chunk.map !== undefined,
      })),
    })),
  );
}

/** A script that a bundle starts or ends with, whose names are globals. */
export async function finishClassicScript(
  project: Project,
  source: string,
  name: string,
): Promise<string> {
  const options = { name, scope: 'page', minify: false, sourceMaps: false } as const;
  const { code = source } = (await lowerScript(project, { code: source }, options)) ?? {};
  if (!minify) return `${code}\n;`;
  const { transform } = await import('esbuild');
  return (await transform(code, { minify: true, ...(await scriptTargetOf(project)) })).code;
}
