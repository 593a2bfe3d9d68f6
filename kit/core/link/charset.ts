import { applyEdits, insertion } from '../compile/edits.ts';
import { parseView } from '../read/view.ts';

/** All that is built is UTF-8. Told by neither the page nor the server, a browser reads scripts as something else. */
export function withCharset(html: string): string {
  const { attributes, tags } = parseView(html);
  const isDeclared = attributes.some(
    ({ element, name, value }) =>
      element === 'meta' && (name === 'charset' || (name === 'content' && /charset=/i.test(value))),
  );
  if (isDeclared) return html;
  const [head, root, doctype] = ['head', 'html', '!doctype'].map((name) =>
    tags.find((tag) => tag.name === name),
  );
  return applyEdits(html, [
    insertion((head ?? root ?? doctype)?.end ?? 0, '<meta charset="utf-8">'),
  ]);
}
