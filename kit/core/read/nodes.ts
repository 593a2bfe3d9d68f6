// Small questions about one node of a syntax tree.
import type { AnyNode } from 'acorn';

export type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>;

export interface Span {
  start: number;
  end: number;
}

/** A string in a script. Its range takes in the quotation marks. */
export interface Literal extends Span {
  text: string;
}

/** Visits in the order of the source, and with no recursion, which a long chain of calls would overflow. */
export function walk(root: AnyNode, visit: (node: AnyNode, parent?: AnyNode) => void): void {
  const pending: object[] = [root];
  const parents: (AnyNode | undefined)[] = [undefined];
  while (pending.length > 0) {
    const value = pending.pop()!;
    let parent = parents.pop();
    const isList = Array.isArray(value);
    if (!isList && 'type' in value) {
      visit(value as AnyNode, parent);
      parent = value as AnyNode;
      if (parent.type === 'Literal') continue;
    }
    const children: unknown[] = isList ? value : Object.values(value);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (typeof child !== 'object' || child === null) continue;
      pending.push(child);
      parents.push(parent);
    }
  }
}

/** The last name in `f`, `a.b.f`, `a['f']`, a compiler's `(0, a.f)`, or a property's key. */
export function nameOf(node: AnyNode): string {
  if (node.type === 'SequenceExpression') return nameOf(node.expressions.at(-1)!);
  if (node.type === 'MemberExpression')
    return node.computed ? (stringOf(node.property)?.text ?? '') : nameOf(node.property);
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' ? node.name : '';
}

export function stringOf(node?: AnyNode | null): Literal | undefined {
  const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  const text = isPlainTemplate
    ? node.quasis[0]!.value.cooked
    : node?.type === 'Literal' && node.value;
  return node && typeof text === 'string' ? { text, start: node.start, end: node.end } : undefined;
}

/** The string that a node is, or those that an array lists. */
export function stringsIn(node?: AnyNode | null): Literal[] {
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(stringsIn);
  const literal = stringOf(node);
  return literal ? [literal] : [];
}

/** The values of an object literal, by their keys. */
export function propertiesOf(node?: AnyNode | null): Map<string, AnyNode> {
  const properties = node?.type === 'ObjectExpression' ? node.properties : [];
  return new Map(
    properties.flatMap((each): [string, AnyNode][] =>
      each.type === 'Property' && !each.computed ? [[nameOf(each.key), each.value]] : [],
    ),
  );
}

export type FunctionNode = NodeOf<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'
>;

export function isFunction(node?: AnyNode): node is FunctionNode {
  return (
    node?.type === 'FunctionDeclaration' ||
    node?.type === 'FunctionExpression' ||
    node?.type === 'ArrowFunctionExpression'
  );
}
