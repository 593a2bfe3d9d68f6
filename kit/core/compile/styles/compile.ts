import { addStyle } from '../../../runtime/inline/assets.ts';
import { browsersOf } from '../../project/browsers.ts';
import { cached } from '../../project/inputs.ts';
import type { Inputs } from '../../project/inputs.ts';
import { inlineCall } from '../inline-call.ts';
import { loadStylesheet } from './load.ts';
import { minifyCss, transformCss } from './minify.ts';
import { isScoped } from './names.ts';
import { inlineMap } from './source-map.ts';
import type { Rules } from './types.ts';

export interface Stylesheet {
  css: string;
  /** What each class is called in `css`, where that differs from the source. */
  names?: Map<string, string>;
}

/** Rules take many times the memory of their text, which replaces them once it has been asked for. */
interface Remembered extends Partial<Rules> {
  text?: { css: string; isMapped: boolean; lowered?: Promise<string> };
}

async function readRules(file: string, inputs: Inputs): Promise<Rules> {
  if (!isScoped(inputs.project, file)) return { root: await loadStylesheet(file, inputs) };
  const { scopeStylesheet } = await import('./scope.ts');
  return scopeStylesheet(file, inputs);
}

export const compileRules = cached<Remembered>(readRules);

export async function compileStylesheet(
  file: string,
  inputs: Inputs,
  { minify, sourceMaps = false }: { minify: boolean; sourceMaps?: boolean },
): Promise<Stylesheet> {
  const { project } = inputs;
  const rules = await compileRules(file, inputs);
  // A package's maps would be most of the app, and are seldom wanted.
  const isMapped = sourceMaps && project.isOwn(file);
  if (rules.text?.isMapped !== isMapped) {
    const root = rules.root ?? (await readRules(file, inputs)).root;
    rules.text = { css: isMapped ? inlineMap(project, root, file) : root.toString(), isMapped };
    rules.root = undefined;
  }
  const { text, names } = rules;
  if (minify) return { css: await minifyCss(project, text.css, isMapped), names };
  if (browsersOf(project).targets.length === 0) return { css: text.css, names };
  text.lowered ??= transformCss(project, text.css, { minify, hasMap: isMapped });
  return { css: await text.lowered, names };
}

/** The expression behind `import './file.css'`: it adds the rules to the page, and gives the names. */
export function importExpression({ css, names = new Map() }: Stylesheet): string {
  const namesCode = JSON.stringify(Object.fromEntries(names));
  return inlineCall(addStyle, JSON.stringify(css), namesCode);
}
