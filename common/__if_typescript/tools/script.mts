import { transform } from '@swc/core';

export async function compileScript(
  source: string,
  file: string,
  { format, sourceMaps }: { format: 'es6' | 'amd' | 'commonjs'; sourceMaps: boolean },
): Promise<{ code: string; map?: string }> {
  return transform(source, {
    filename: file,
    module: { type: format },
    sourceMaps,
    // @if webpack or vite
    // One copy of the decorator helpers, instead of one in each file.
    jsc: { externalHelpers: true },
    // @endif
  });
}
