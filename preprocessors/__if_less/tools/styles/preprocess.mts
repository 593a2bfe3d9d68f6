import { join } from 'node:path';
import less from 'less';
import type { Inputs } from '../inputs.mjs';
import { relativePath, root, sourceDir } from '../paths.mjs';

export async function preprocess(
  source: string,
  file: string,
  inputs: Inputs,
): Promise<{ css: string; map?: object }> {
  const paths = [sourceDir, join(root, 'node_modules')];
  const { css, map, imports } = await less
    .render(source, { filename: file, paths, sourceMap: {} })
    .catch(({ filename = file, line, message }: Less.RenderError) => {
      throw new Error(`${relativePath(filename)}:${line}: ${message}`);
    });
  // Less would read a file in the wrong encoding without a word.
  for (const imported of imports) inputs.read(imported);
  return { css, map: map ? JSON.parse(map) : undefined };
}
