import type { Inputs } from '../core/project/inputs.ts';
import { compileMarkup } from '../core/compile/views/compile.ts';
import { applyEdits } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import { scanScript } from './module-ids.ts';
import { parseScript } from '../core/read/syntax.ts';
import type { Literal } from '../core/read/syntax.ts';

/** Takes the markup of each `@inlineView` through the steps of a view. Lines keep their numbers. */
export async function compileInlineViews(
  views: Literal[],
  code: string,
  file: string,
  inputs: Inputs,
  minify: boolean,
): Promise<{ edits: Edit[]; requests: string[] }> {
  const edits: Edit[] = [];
  const requests: string[] = [];
  for (const { text, start, end } of views) {
    const view = await compileMarkup(text, { file, inputs, minify });
    const lineEnds = code.slice(start, end).replace(/[^\n]/g, '');
    if (view.html !== text) edits.push({ start, end, text: JSON.stringify(view.html) + lineEnds });
    requests.push(...view.requests);
  }
  return { edits, requests };
}

/** The same, for a script that is not linked. */
export async function withInlineViews(
  code: string,
  file: string,
  inputs: Inputs,
  minify: boolean,
): Promise<string> {
  const program = code.includes('inlineView') && parseScript(code);
  if (!program) return code;
  const { inlineViews } = scanScript(program, code);
  return applyEdits(
    code,
    (await compileInlineViews(inlineViews, code, file, inputs, minify)).edits,
  );
}
