import { transformAsync } from '@babel/core';
import { root } from './paths.mjs';

export async function compileScript(
  source: string,
  file: string,
  { format, sourceMaps }: { format: 'es6' | 'amd' | 'commonjs'; sourceMaps: boolean },
): Promise<{ code: string; map?: string }> {
  const result = await transformAsync(source, {
    cwd: root,
    filename: file,
    sourceMaps,
    plugins:
      format === 'es6'
        ? []
        : [`@babel/plugin-transform-modules-${format}`, '@babel/plugin-transform-dynamic-import'],
  });
  return {
    code: result?.code ?? source,
    map: result?.map ? JSON.stringify(result.map) : undefined,
  };
}
