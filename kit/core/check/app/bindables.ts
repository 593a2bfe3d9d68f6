import type { AnyNode } from 'acorn';
import { settled } from '../../read/declared-classes.ts';
import type { DeclaredClass } from '../../read/declared-classes.ts';
import { propertiesOf, stringOf } from '../../read/nodes.ts';
import type { Syntax } from '../../read/syntax.ts';
import { isAureliaPackage } from './conventions.ts';
import type { Dialect } from './dialect.ts';

export interface Bindable {
  property: string;
  attribute: string;
  /** Whether it has a mode of its own, so that `.bind` may write. */
  hasMode?: boolean;
  /** Whether the value may be changed on its way in, so that the property's type says nothing of it. */
  isCoerced?: boolean;
  isPrimary?: boolean;
}

/** From decorators, and from the `listed` ones of a definition. */
export function bindablesIn(
  dialect: Dialect,
  syntax: Syntax,
  { decorators, members }: DeclaredClass,
  listed?: AnyNode,
): { bindables: Bindable[]; areAll: boolean } {
  const bindables: Bindable[] = [];
  let areAll = true;
  const textOf = (node?: AnyNode): string | undefined => stringOf(settled(syntax, node))?.text;

  function add(given: AnyNode | null | undefined, member?: string, isForeign = false): void {
    const node = settled(syntax, given);
    const options = propertiesOf(node);
    const property =
      member ?? textOf(node) ?? textOf(options.get('name') ?? options.get('property'));
    if (property === undefined) return void (areAll = false);
    const attribute = options.has('attribute')
      ? textOf(options.get('attribute'))
      : dialect.kebabCase(property);
    const isUnread =
      isForeign || (node !== undefined && !/Literal$|^ObjectExpression$/.test(node.type));
    areAll &&= attribute !== undefined;
    bindables.push({
      property,
      attribute: attribute ?? '',
      hasMode: isUnread || options.has('mode') || options.has('defaultBindingMode'),
      isCoerced: isUnread || ['set', 'type', 'coerce'].some((key) => options.has(key)),
      isPrimary: options.has('primary') || options.has('primaryProperty'),
    });
  }

  for (const { name, args } of decorators) if (name === 'bindable') add(args[0]);
  for (const member of members)
    for (const { name, specifier, isVariant, args } of member.decorators) {
      // Another decorator may be a bindable under the app's own name.
      if (!isAureliaPackage(specifier))
        add(name === 'bindable' ? args[0] : undefined, member.name, true);
      else if (name === 'bindable') add(args[0], member.name, isVariant);
    }
  const list = settled(syntax, listed);
  if (list?.type === 'ArrayExpression') for (const each of list.elements) add(each);
  else if (list?.type === 'ObjectExpression') {
    for (const [property, options] of propertiesOf(list)) add(options, property);
    areAll &&= propertiesOf(list).size === list.properties.length;
  } else if (list) areAll = false;
  return { bindables, areAll };
}
