import { join, resolve } from 'node:path';
import stylus from 'stylus';
import type { Inputs } from '../inputs.mjs';
import { root, sourceDir } from '../paths.mjs';

export async function preprocess(
  source: string,
  file: string,
  inputs: Inputs,
): Promise<{ css: string; map?: object }> {
  const imports: { path: string }[] = [];
  const renderer = stylus(source)
    .set('filename', file)
    .set('paths', [sourceDir, join(root, 'node_modules')])
    .set('sourcemap', { comment: false })
    .set('cache', false)
    // Stylus lists what it imports here.
    .set('_imports', imports);
  const css = renderer.render();
  // Stylus would read a file in the wrong encoding without a word.
  for (const { path } of imports) inputs.read(resolve(path));
  const map: { sources: string[] } = Reflect.get(renderer, 'sourcemap');
  return { css, map: { ...map, sources: map.sources.map((path) => resolve(path)) } };
}
