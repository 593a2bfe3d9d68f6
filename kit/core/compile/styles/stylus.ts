import { resolve } from 'node:path';
import { withSlashes } from '../../project/files.ts';
import type { Inputs } from '../../project/inputs.ts';
import { findImport } from './imports.ts';
import type { Preprocessed } from './types.ts';

interface ImportNode {
  filename: string;
  path: { first: { string?: string; val?: string } };
}

export async function compileStylus(
  source: string,
  file: string,
  inputs: Inputs,
): Promise<Preprocessed> {
  const { project } = inputs;
  const stylus = project.load<typeof import('stylus')>('stylus', project.relativePath(file));
  // Stylus has no hook for finding a file, so the path is replaced just before it is used.
  // https://github.com/stylus/stylus/issues/2039
  const Base: new () => { visitImport(node: ImportNode): unknown } = Object(stylus).Evaluator;
  class Evaluator extends Base {
    override visitImport(node: ImportNode): unknown {
      const path = node.path.first;
      const found =
        path.string && findImport(project, path.string, resolve(node.filename || file), ['.styl']);
      if (found) path.string = path.val = withSlashes(found);
      return super.visitImport(node);
    }
  }
  const imports: { path: string }[] = [];
  const renderer = stylus(source)
    .set('filename', file)
    .set('paths', [project.layout.sourceDir, project.path('node_modules')])
    .set('sourcemap', { comment: false })
    .set('cache', false)
    .set('Evaluator', Evaluator)
    // Stylus lists what it imports here.
    .set('_imports', imports);
  const css = renderer.render();
  // Stylus would read a file in the wrong encoding without a word.
  for (const { path } of imports) inputs.read(resolve(path));
  const map: { sources: string[] } = Reflect.get(renderer, 'sourcemap');
  return { css, map: { ...map, sources: map.sources.map((path) => resolve(path)) } };
}
