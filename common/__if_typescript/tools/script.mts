import { transform } from '@swc/core';

export async function compileScript(
  source: string,
  file: string,
  { format, sourceMaps }: { format: 'es6' | 'amd' | 'commonjs'; sourceMaps: boolean },
): Promise<{ code: string; map?: string }> {
  return transform(source, { filename: file, module: { type: format }, sourceMaps });
}
