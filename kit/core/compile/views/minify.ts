import { findInterpolations } from '../../read/interpolations.ts';
import type { View } from '../../read/view.ts';
import type { Edit } from '../edits.ts';
import type { ViewContext } from './context.ts';

/**
 * With `"htmlmin": true` in package.json, drops comments and shortens each run of white space to one space. A general HTML minifier would
 * also rewrite tags and `${...}`, which Aurelia needs as they are.
 */
export function minifyView({ source, contents }: View, { minify, inputs }: ViewContext): Edit[] {
  if (!minify || !inputs.project.manifest.htmlmin) return [];
  return contents.flatMap(({ type, start, end, verbatim }) => {
    const text = source.slice(start, end);
    if (type === 'comment') return text.startsWith('<!--') ? [{ start, end, text: '' }] : [];
    return verbatim ? [] : [{ start, end, text: collapseAroundExpressions(text) }];
  });
}

function collapseAroundExpressions(text: string): string {
  const collapse = (part: string): string => part.replace(/[ \t\r\n\f]+/g, ' ');
  let output = '';
  let position = 0;
  for (const { start, end } of findInterpolations(text)) {
    output += collapse(text.slice(position, start)) + text.slice(start, end);
    position = end;
  }
  return output + collapse(text.slice(position));
}
