import type { Root } from 'postcss';
import { cached } from '../inputs.ts';
import type { Inputs } from '../inputs.ts';
import { loadStylesheet } from './load.ts';
import { minifyCss } from './minify.ts';
import { isScoped } from './names.ts';
import { inlineMap } from './source-map.ts';

export interface Stylesheet {
  css: string;
  /** What each class is called in `css`, where that differs from the source. */
  names?: Map<string, string>;
}

export interface Rules {
  root: Root;
  names?: Map<string, string>;
  /** The rules as text with a source map, once that has been asked for. */
  mapped?: string;
}

export const compileRules = cached(async (file, inputs): Promise<Rules> => {
  if (!isScoped(inputs.project, file)) return { root: await loadStylesheet(file, inputs) };
  const { scopeStylesheet } = await import('./scope.ts');
  return scopeStylesheet(file, inputs);
});

export async function compileStylesheet(
  file: string,
  inputs: Inputs,
  { minify, sourceMaps = false }: { minify: boolean; sourceMaps?: boolean },
): Promise<Stylesheet> {
  const rules = await compileRules(file, inputs);
  const { root, names } = rules;
  // A package's maps would be most of the app, and are seldom wanted.
  const isMapped = sourceMaps && inputs.project.isOwn(file);
  const css = isMapped ? (rules.mapped ??= inlineMap(inputs.project, root, file)) : root.toString();
  return { css: minify ? await minifyCss(css, isMapped) : css, names };
}

/** The expression behind `import './file.css'`: it adds the rules to the page, and gives the names. */
export function importExpression({ css, names = new Map() }: Stylesheet): string {
  const style = "document.head.appendChild(document.createElement('style'))";
  return `(${style}.textContent = ${JSON.stringify(css)}, ${JSON.stringify(Object.fromEntries(names))})`;
}
