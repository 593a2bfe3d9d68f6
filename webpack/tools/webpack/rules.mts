import { fileURLToPath } from 'node:url';
import type { RuleSetRule } from 'webpack';
import { isOwn } from '../paths.mjs';
import { stylesheetPattern } from '../styles/compile.mjs';

const loader = fileURLToPath(new URL('loader.mjs', import.meta.url));

export function rules({ minify }: { minify: boolean }): RuleSetRule[] {
  const use = (kind: string): RuleSetRule => ({
    loader,
    options: { kind, minify },
    type: 'javascript/auto',
  });
  return [
    { test: /\.{{ext}}$/, include: isOwn, ...use('script') },
    { test: /\.html$/, ...use('view') },
    {
      test: stylesheetPattern,
      oneOf: [{ dependency: 'esm', ...use('importedStylesheet') }, use('stylesheet')],
    },
  ];
}
