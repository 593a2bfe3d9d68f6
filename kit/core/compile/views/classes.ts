import { decodeHTMLAttribute } from 'entities/decode';
import { isFile, stylesheetPattern } from '../../project/files.ts';
import { wholeNames } from '../../read/class-names.ts';
import { expressionValue, interpolatedValue } from '../../read/class-values.ts';
import type { Form, Value } from '../../read/class-values.ts';
import type { Attribute, View } from '../../read/view.ts';
import { resolveId } from '../../resolve/ids.ts';
import { applyEdits, escapeAttribute, replaceValue } from '../edits.ts';
import type { Edit } from '../edits.ts';
import { compileRules } from '../styles/compile.ts';
import { isScoped } from '../styles/names.ts';
import type { ViewContext } from './context.ts';
import type { ViewRequest } from './requests.ts';

const classBinding = /^(:class|class(-name)?\.(bind|one-way|to-view|one-time|two-way))$/;

/** Gives the view's classes the names that they have in the stylesheets that it requires. */
export async function scopeClasses(
  view: View,
  requests: ViewRequest[],
  { file, inputs }: ViewContext,
): Promise<Edit[]> {
  const { project } = inputs;
  if (!project.manifest.cssModules) return [];
  const stylesheets = requests.map(
    ({ id }) => stylesheetPattern.test(id) && resolveId(project, id, file),
  );
  const { pairsStylesheets, bindsClassCollections } = project.framework;
  if (pairsStylesheets) stylesheets.unshift(pairedStylesheets(file).find(isFile));
  const merged = new Map<string, string>();
  for (const stylesheet of new Set(stylesheets)) {
    if (!stylesheet || !isScoped(project, stylesheet)) continue;
    const { names = [] } = await compileRules(stylesheet, inputs);
    for (const [local, scoped] of names) {
      merged.set(local, merged.has(local) ? `${merged.get(local)} ${scoped}` : scoped);
    }
  }
  return [...renameClasses(view, merged, bindsClassCollections), ...renameToggles(view, merged)];
}

/** The names that a view's own stylesheet may have. */
export function pairedStylesheets(view: string): string[] {
  return ['css', 'less', 'sass', 'scss', 'styl'].flatMap((ending) =>
    [`module.${ending}`, ending].map((each) => view.replace(/\w+$/, each)),
  );
}

/** Aurelia 2's `active.class="isActive"`, which may list several classes with commas. */
export function renameToggles({ attributes }: View, names: Map<string, string>): Edit[] {
  return attributes.flatMap(({ name, nameStart }) => {
    if (!name.endsWith('.class')) return [];
    const classes = name.slice(0, -'.class'.length);
    const text = classes.replace(
      /[^,]+/g,
      (local) => names.get(local)?.replaceAll(' ', ',') ?? local,
    );
    return text === classes ? [] : [{ start: nameStart, end: nameStart + classes.length, text }];
  });
}

export function renameClasses(
  { attributes }: View,
  names: Map<string, string>,
  takesCollections = false,
): Edit[] {
  return attributes.flatMap((attribute) => {
    const value = classValueOf(attribute, takesCollections);
    if (!value) return [];
    const positionOf = rawPositions(attribute);
    const edits = wholeNames(value).flatMap(({ text, start, form }) => {
      const scoped = names.get(form === 'string' ? text.replace(/\\(.)/g, '$1') : text);
      if (scoped === undefined) return [];
      const escaped = escapeAttribute(spell(scoped, text, form));
      return [{ start: positionOf(start), end: positionOf(start + text.length), text: escaped }];
    });
    return edits.length > 0 ? [replaceValue(attribute, applyEdits(attribute.raw, edits))] : [];
  });
}

function spell(scoped: string, local: string, form: Form): string {
  const inString = scoped.replace(/['"`\\]/g, '\\$&');
  return {
    markup: scoped,
    string: inString,
    key: `'${inString}'`,
    shorthand: `'${inString}': ${local}`,
  }[form];
}

function classValueOf({ name, value }: Attribute, takesCollections: boolean): Value | undefined {
  if (classBinding.test(name)) return expressionValue(value, 0, takesCollections);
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
