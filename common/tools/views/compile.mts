import type { Inputs } from '../inputs.mjs';
import { applyEdits } from './edits.mjs';
import type { Edit } from './edits.mjs';
import { publishImages } from './images.mjs';
import { parseView } from './parse.mjs';
import type { View } from './parse.mjs';
import { findRequests, respellRequests } from './requests.mjs';
// @slot view-imports

export interface ViewContext {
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
  // @slot view-steps
];

export async function compileView(
  file: string,
  inputs: Inputs,
  { minify }: { minify: boolean },
): Promise<CompiledView> {
  const view = parseView(inputs.read(file));
  const edits = [];
  for (const step of steps) edits.push(await step(view, { file, inputs, minify }));
  const requests = findRequests(view, file).map(({ id }) => id);
  return { html: applyEdits(view.source, edits.flat()), requests };
}
