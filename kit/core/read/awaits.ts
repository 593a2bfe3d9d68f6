import { isFunction } from './nodes.ts';
import type { Syntax } from './syntax.ts';

export function hasTopLevelAwait(syntax: Syntax): boolean {
  if (!/\bawait\b/.test(syntax.code)) return false;
  return [
    ...syntax.nodes('AwaitExpression'),
    ...syntax.nodes('ForOfStatement').filter((loop) => loop.await),
    ...syntax.nodes('VariableDeclaration').filter(({ kind }) => kind === 'await using'),
  ].some((node) => ![...syntax.ancestorsOf(node)].some(isFunction));
}
