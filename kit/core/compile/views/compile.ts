import type { Inputs } from '../../project/inputs.ts';
import { parseView } from '../../read/view.ts';
import { applyEdits } from '../edits.ts';
import { scopeClasses } from './classes.ts';
import type { ViewContext } from './context.ts';
import { publishViewFiles } from './files.ts';
import { minifyView } from './minify.ts';
import { findRequests, requestEdits } from './requests.ts';
import type { ViewRequest } from './requests.ts';

export interface CompiledView {
  html: string;
  /** The module ids that the view names. */
  requests: string[];
}

/** With `respell`, the view names each module by the id that it gives. */
export async function compileMarkup(
  source: string,
  context: ViewContext,
  respell = async (id: string): Promise<string> => id,
): Promise<CompiledView> {
  const { file, inputs } = context;
  const view = parseView(source, file);
  const requests = findRequests(view, inputs.project, file);
  const respelt: ViewRequest[] = [];
  for (const { attribute, id } of requests) respelt.push({ attribute, id: await respell(id) });
  // No two steps change the same part of a view.
  const edits = [
    ...requestEdits(respelt),
    ...(await publishViewFiles(view, context)),
    ...(await scopeClasses(view, requests, context)),
    ...minifyView(view, context),
  ];
  return { html: applyEdits(source, edits), requests: respelt.map(({ id }) => id) };
}

export async function compileView(
  file: string,
  inputs: Inputs,
  { minify }: { minify: boolean },
): Promise<CompiledView> {
  return compileMarkup(inputs.read(file), { file, inputs, minify });
}
