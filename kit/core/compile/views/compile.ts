import type { Inputs } from '../../project/inputs.ts';
import { scopeClasses } from './classes.ts';
import { applyEdits } from '../edits.ts';
import type { Edit } from '../edits.ts';
import { publishImages } from './images.ts';
import { minifyView } from './minify.ts';
import { parseView } from '../../read/view.ts';
import type { View } from '../../read/view.ts';
import { findRequests, respellRequests } from './requests.ts';

export interface ViewContext {
  /** The view's file, or the script that holds it. */
  file: string;
  inputs: Inputs;
  minify: boolean;
}

export interface CompiledView {
  html: string;
  /** The module ids that the view names. */
  requests: string[];
}

/** Each step says what it would change. No two change the same part of a view. */
const steps: ((view: View, context: ViewContext) => Edit[] | Promise<Edit[]>)[] = [
  respellRequests,
  publishImages,
  scopeClasses,
  minifyView,
];

export async function compileMarkup(source: string, context: ViewContext): Promise<CompiledView> {
  const view = parseView(source);
  const edits = [];
  for (const step of steps) edits.push(await step(view, context));
  const requests = findRequests(view, context).map(({ id }) => id);
  return { html: applyEdits(source, edits.flat()), requests };
}

export async function compileView(
  file: string,
  inputs: Inputs,
  { minify }: { minify: boolean },
): Promise<CompiledView> {
  return compileMarkup(inputs.read(file), { file, inputs, minify });
}
