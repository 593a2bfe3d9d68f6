// Which declaration a name stands for.
import type { AnyNode } from 'acorn';
import { isFunction, nameOf } from './nodes.ts';
import type { NodeOf } from './nodes.ts';

export interface Binding {
  /** A declarator, an import's specifier, a class, a catch clause, or a function, for its name or a parameter. */
  declaration: AnyNode;
  /** Which of the function's parameters it is, or is a part of. */
  parameter?: number;
  /** The keys by which a pattern takes it out of its value. */
  keys: string[];
}

export type Scopes = Map<AnyNode, Map<string, Binding>>;

interface Tree {
  nodes<Type extends AnyNode['type']>(...types: Type[]): readonly NodeOf<Type>[];
  parentOf(node: AnyNode): AnyNode | undefined;
}

const holdsVar = (node: AnyNode): boolean =>
  isFunction(node) || node.type === 'Program' || node.type === 'StaticBlock';

const holdsLet = (node: AnyNode): boolean =>
  holdsVar(node) || /^(Block|Switch|For|ForIn|ForOf)Statement$/.test(node.type);

export function scopesOf(tree: Tree): Scopes {
  const scopes: Scopes = new Map();
  function declare(
    scope: AnyNode,
    pattern: AnyNode | null | undefined,
    declaration: AnyNode,
    parameter?: number,
  ): void {
    if (!scopes.has(scope)) scopes.set(scope, new Map());
    for (const [name, keys] of namesIn(pattern))
      scopes.get(scope)!.set(name, { declaration, parameter, keys });
  }
  function around(node: AnyNode, isScope: (node: AnyNode) => boolean): AnyNode {
    let outer = tree.parentOf(node)!;
    while (!isScope(outer)) outer = tree.parentOf(outer)!;
    return outer;
  }

  for (const node of tree.nodes('FunctionExpression', 'ClassExpression'))
    declare(node, node.id, node);
  for (const node of tree.nodes('VariableDeclaration')) {
    const scope = around(node, node.kind === 'var' ? holdsVar : holdsLet);
    for (const each of node.declarations) declare(scope, each.id, each);
  }
  for (const node of tree.nodes('FunctionDeclaration', 'ClassDeclaration'))
    declare(around(node, holdsLet), node.id, node);
  for (const node of tree.nodes(
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
  ))
    for (const [index, each] of node.params.entries()) declare(node, each, node, index);
  for (const node of tree.nodes('CatchClause')) declare(node, node.param, node);
  for (const node of tree.nodes('ImportDeclaration'))
    for (const each of node.specifiers) declare(around(node, holdsVar), each.local, each);
  return scopes;
}

/** The names that a pattern declares, each with the keys that lead to it. */
export function namesIn(pattern?: AnyNode | null, keys: string[] = []): [string, string[]][] {
  switch (pattern?.type) {
    case 'Identifier':
      return [[pattern.name, keys]];
    case 'AssignmentPattern':
      return namesIn(pattern.left, keys);
    case 'RestElement':
      return namesIn(pattern.argument, [...keys, '']);
    case 'ArrayPattern':
      return pattern.elements.flatMap((each, index) => namesIn(each, [...keys, String(index)]));
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) =>
        each.type === 'Property'
          ? namesIn(each.value, [...keys, each.computed ? '' : nameOf(each.key)])
          : namesIn(each, keys),
      );
    default:
      // TypeScript wraps a constructor's `private x`.
      return pattern && 'parameter' in pattern ? namesIn(pattern.parameter as AnyNode, keys) : [];
  }
}
