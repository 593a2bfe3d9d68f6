// Where a value comes from, as far as one script can tell.
import type { AnyNode } from 'acorn';
import { isFunction, nameOf, stringOf } from './nodes.ts';
import type { FunctionNode } from './nodes.ts';
import type { Binding } from './scopes.ts';
import type { Syntax } from './syntax.ts';

export type Root =
  | { kind: 'module'; specifier: string }
  | { kind: 'parameter'; owner: FunctionNode; index: number; name: string }
  | { kind: 'global'; name: string }
  | { kind: 'this' }
  /** An object, a list, a function or a class that the script makes itself. */
  | { kind: 'own' }
  /** It cannot be followed. `name` is that of a variable which gets its value later. */
  | { kind: 'unknown'; name: string };

export interface Provenance {
  root: Root;
  /** The members that are read from the root. A call is `()`, and `new` is `new`. */
  steps: string[];
}

const own: Provenance = { root: { kind: 'own' }, steps: [] };
const unknown = (name = ''): Provenance => ({ root: { kind: 'unknown', name }, steps: [] });

/** Variables may be defined by each other. */
const longestChain = 200;

/** Follows members, calls, variables, imports, `require` and AMD's `define` back to their start. */
export function provenanceOf(
  syntax: Syntax,
  node: AnyNode | null | undefined,
  depth = 0,
): Provenance {
  if (depth > longestChain) return unknown();
  const from = (inner: AnyNode | null | undefined, ...more: string[]): Provenance => {
    const { root, steps } = provenanceOf(syntax, inner, depth + 1);
    return { root, steps: [...steps, ...more] };
  };
  switch (node?.type) {
    case 'ThisExpression':
      return { root: { kind: 'this' }, steps: [] };
    case 'MemberExpression':
      return from(node.object, nameOf(node));
    case 'SequenceExpression':
      return from(node.expressions.at(-1));
    case 'ChainExpression':
      return from(node.expression);
    case 'AwaitExpression':
      return from(node.argument);
    case 'NewExpression':
      return from(node.callee, 'new');
    case 'ImportExpression':
      return moduleProvenance(node.source);
    case 'CallExpression': {
      // A compiler wraps it in a helper for `import *`.
      const required = [node, node.arguments[0]].find(
        (each) => each?.type === 'CallExpression' && nameOf(each.callee) === 'require',
      );
      return required?.type === 'CallExpression'
        ? moduleProvenance(required.arguments[0])
        : from(node.callee, '()');
    }
    case 'Identifier': {
      const binding = syntax.bindingOf(node);
      if (!binding) return { root: { kind: 'global', name: node.name }, steps: [] };
      const { declaration, keys } = binding;
      if (declaration.type !== 'VariableDeclarator')
        return declaredProvenance(syntax, binding, node.name);
      return declaration.init ? from(declaration.init, ...keys) : unknown(node.name);
    }
    case 'ObjectExpression':
    case 'ArrayExpression':
    case 'ClassExpression':
      return own;
    default:
      return isFunction(node ?? undefined) ? own : unknown();
  }
}

function moduleProvenance(specifier: AnyNode | null | undefined, steps: string[] = []): Provenance {
  const literal = stringOf(specifier);
  return literal ? { root: { kind: 'module', specifier: literal.text }, steps } : unknown();
}

function declaredProvenance(
  syntax: Syntax,
  { declaration, parameter, keys }: Binding,
  name: string,
): Provenance {
  const parent = syntax.parentOf(declaration);
  if (parent?.type === 'ImportDeclaration') {
    if (declaration.type === 'ImportNamespaceSpecifier') return moduleProvenance(parent.source);
    const isNamed = declaration.type === 'ImportSpecifier';
    return moduleProvenance(parent.source, [isNamed ? nameOf(declaration.imported) : 'default']);
  }
  if (parameter === undefined || !isFunction(declaration)) return own;
  const dependencies =
    parent?.type === 'CallExpression' &&
    nameOf(parent.callee) === 'define' &&
    parent.arguments.find(({ type }) => type === 'ArrayExpression');
  if (dependencies && dependencies.type === 'ArrayExpression')
    return moduleProvenance(dependencies.elements[parameter], keys);
  return { root: { kind: 'parameter', owner: declaration, index: parameter, name }, steps: keys };
}
