import type { AnyNode } from 'acorn';
import { nameOf, stringOf } from './nodes.ts';

/** The fixed texts of a string that is put together, between each two of which a value goes. */
export function fixedPartsOf(node: AnyNode): string[] {
  const literal = stringOf(node);
  if (literal) return [literal.text];
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '');
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return joined([node.left, node.right]);
  // What a compiler makes of a template for ES5.
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
    if (nameOf(node.callee) === 'concat') return joined([node.callee.object, ...node.arguments]);
  return ['', ''];
}

function joined(nodes: AnyNode[]): string[] {
  return nodes
    .map(fixedPartsOf)
    .reduce((left, [head, ...rest]) => [...left.slice(0, -1), left.at(-1) + head, ...rest]);
}
