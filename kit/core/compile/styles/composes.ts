import postcss from 'postcss';
import type { Declaration, Root } from 'postcss';
import parseSelector from 'postcss-selector-parser';

export interface Composition {
  declaration: Declaration;
  /** The class that gains `name`. */
  target: string;
  name: string;
  /** A request for another stylesheet, or "global". Absent within one file. */
  from?: string;
}

/** Takes `composes` out of the rules. postcss-modules would depend on their order and on load order. https://github.com/css-modules/css-modules/issues/12 */
export function takeCompositions(root: Root): Composition[] {
  const compositions: Composition[] = [];
  root.walkDecls('composes', (declaration) => {
    for (const target of targetsOf(declaration)) {
      for (const item of postcss.list.comma(declaration.value)) {
        const [names, from] = item.split(/\s+from\s+/);
        for (const name of postcss.list.space(names)) {
          const { value = name } = parseSelector().astSync(`.${name}`).first.first;
          compositions.push({
            declaration,
            target,
            name: value,
            from: from?.replace(/^["']|["']$/g, ''),
          });
        }
      }
    }
    declaration.remove();
  });
  return compositions;
}

function targetsOf(declaration: Declaration): string[] {
  const rule = declaration.parent;
  const misplaced = (): never => {
    throw declaration.error(
      'composes belongs in a top-level rule whose selector is a single class',
    );
  };
  if (rule?.type !== 'rule' || rule.parent?.type === 'rule') return misplaced();
  return parseSelector()
    .astSync(rule.selector)
    .map(({ nodes: [first, ...rest] }) =>
      first.type === 'class' && rest.length === 0 ? first.value : misplaced(),
    );
}

/** Adds to each class the names that it composes, directly or through others. */
export function applyCompositions(
  names: Map<string, string>,
  compositions: Composition[],
  lookUp: (composition: Composition) => string | undefined,
): Map<string, string> {
  const expand = (local: string, visited: Set<string>): string[] => {
    if (visited.has(local)) return [];
    visited.add(local);
    const composed = (byTarget.get(local) ?? []).flatMap((composition) => {
      const { declaration, name, from } = composition;
      const found = lookUp(composition);
      if (!found) throw declaration.error(`There is no class "${name}" in ${from ?? 'this file'}`);
      return from ? found.split(' ') : expand(name, visited);
    });
    return [names.get(local) ?? local, ...composed];
  };
  const byTarget = new Map<string, Composition[]>();
  for (const each of compositions)
    byTarget.set(each.target, [...(byTarget.get(each.target) ?? []), each]);
  return new Map(
    [...names.keys()].map((local) => [local, [...new Set(expand(local, new Set()))].join(' ')]),
  );
}
