import { replacement } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import { compileMarkup } from '../core/compile/views/compile.ts';
import type { ViewContext } from '../core/compile/views/context.ts';
import type { Literal } from '../core/read/nodes.ts';

/** Takes the markup of each `@inlineView` through the steps of a view. */
export async function compileInlineViews(
  views: Literal[],
  code: string,
  context: ViewContext,
  respell?: (id: string) => Promise<string>,
): Promise<{ edits: Edit[]; requests: string[] }> {
  const edits: Edit[] = [];
  const requests: string[] = [];
  for (const literal of views) {
    const view = await compileMarkup(literal.text, context, respell);
    if (view.html !== literal.text)
      edits.push(replacement(code, literal, JSON.stringify(view.html)));
    requests.push(...view.requests);
  }
  return { edits, requests };
}
