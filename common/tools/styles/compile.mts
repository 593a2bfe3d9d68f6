import { cached } from '../inputs.mjs';
import type { Inputs } from '../inputs.mjs';
import { loadStylesheet } from './load.mjs';
// @if css-modules
import { isScoped, scopeStylesheet } from './scope.mjs';
// @endif

export interface Stylesheet {
  css: string;
  /** What each class is called in `css`, where that differs from the source. */
  names?: Map<string, string>;
}

export const stylesheetPattern = /\.(css|scss|sass|less|styl)$/;

const compile = cached(async (file, inputs): Promise<Stylesheet> => {
  // @if css-modules
  if (isScoped(file)) return scopeStylesheet(file, inputs);
  // @endif
  const root = await loadStylesheet(file, inputs);
  return { css: root.toString() };
});

export async function compileStylesheet(
  file: string,
  inputs: Inputs,
  { minify }: { minify: boolean },
): Promise<Stylesheet> {
  const stylesheet = await compile(file, inputs);
  if (!minify) return stylesheet;
  const { transform } = await import('esbuild');
  const { code } = await transform(stylesheet.css, { loader: 'css', minify, charset: 'utf8' });
  return { ...stylesheet, css: code.trimEnd() };
}

/** The expression behind `import './file.css'`: it adds the rules to the page, and gives the names. */
export function importExpression({ css, names = new Map() }: Stylesheet): string {
  const style = "document.head.appendChild(document.createElement('style'))";
  return `(${style}.textContent = ${JSON.stringify(css)}, ${JSON.stringify(Object.fromEntries(names))})`;
}
