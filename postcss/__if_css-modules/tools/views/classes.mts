import { decodeHTMLAttribute } from 'entities/decode';
import { findFile } from '../module-ids.mjs';
import { compileStylesheet, stylesheetPattern } from '../styles/compile.mjs';
import { isScoped } from '../styles/scope.mjs';
import { wholeNames } from './class-names.mjs';
import { expressionValue, interpolatedValue } from './class-values.mjs';
import type { Value } from './class-values.mjs';
import type { ViewContext } from './compile.mjs';
import { applyEdits, escapeAttribute, replaceValue } from './edits.mjs';
import type { Edit } from './edits.mjs';
import type { Attribute, View } from './parse.mjs';
import { findRequests } from './requests.mjs';

const classBinding = /^class(-name)?\.(bind|one-way|to-view|one-time|two-way)$/;

/** Gives the view's classes the names that they have in the stylesheets that it requires. */
export async function scopeClasses(view: View, { file, inputs }: ViewContext): Promise<Edit[]> {
  const stylesheets = findRequests(view, file).map(
    ({ id }) => stylesheetPattern.test(id) && findFile(id, file),
  );
  const merged = new Map<string, string>();
  for (const stylesheet of new Set(stylesheets)) {
    if (!stylesheet || !isScoped(stylesheet)) continue;
    const { names = [] } = await compileStylesheet(stylesheet, inputs, { minify: false });
    for (const [local, scoped] of names) {
      merged.set(local, merged.has(local) ? `${merged.get(local)} ${scoped}` : scoped);
    }
  }
  return renameClasses(view, merged);
}

export function renameClasses({ attributes }: View, names: Map<string, string>): Edit[] {
  return attributes.flatMap((attribute) => {
    const value = classValueOf(attribute);
    if (!value) return [];
    const positionOf = rawPositions(attribute);
    const edits = wholeNames(value).flatMap(({ text, start, inString }) => {
      const scoped = names.get(inString ? text.replace(/\\(.)/g, '$1') : text);
      if (scoped === undefined) return [];
      const escaped = escapeAttribute(inString ? scoped.replace(/['"`\\]/g, '\\$&') : scoped);
      return [{ start: positionOf(start), end: positionOf(start + text.length), text: escaped }];
    });
    return edits.length > 0 ? [replaceValue(attribute, applyEdits(attribute.raw, edits))] : [];
  });
}

function classValueOf({ name, value }: Attribute): Value | undefined {
  if (classBinding.test(name)) return expressionValue(value, 0);
  const isClass = name === 'class' || (name === 'class-name' && value.includes('${'));
  return isClass ? interpolatedValue(value) : undefined;
}

/** Maps a position in the decoded value to the one in the source, where an entity is longer. */
function rawPositions({ raw, value }: Attribute): (position: number) => number {
  if (raw === value) return (position) => position;
  const positions: number[] = [];
  for (const { 0: piece, index } of raw.matchAll(/&#x[\da-f]+;?|&#\d+;?|&[a-z\d]+[;=]?|[^]/gi)) {
    const decoded = decodeHTMLAttribute(piece);
    for (let unit = 0; unit < decoded.length; unit++)
      positions.push(decoded === piece ? index + unit : index);
  }
  return (position) => positions[position] ?? raw.length;
}
