import { cached } from '../inputs.mjs';
import type { Inputs } from '../inputs.mjs';
import { loadStylesheet } from './load.mjs';

export interface Stylesheet {
  css: string;
}

export const stylesheetPattern = /\.(css|scss|sass|less|styl)$/;

const compile = cached(async (file, inputs): Promise<Stylesheet> => {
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

/** The expression behind `import './file.css'`: it adds the rules to the page. */
export function importExpression({ css }: Stylesheet): string {
  const style = "document.head.appendChild(document.createElement('style'))";
  return `void (${style}.textContent = ${JSON.stringify(css)})`;
}
