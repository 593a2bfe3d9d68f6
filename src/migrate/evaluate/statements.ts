// Follows the statements of a configuration script.
import type { AnyNode, Pattern } from 'acorn';
import { nameOf } from '../../../kit/core/read/nodes.ts';
import type { NodeOf } from '../../../kit/core/read/nodes.ts';
import { isTable } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { binary } from './operations.ts';
import { Scope } from './script.ts';
import type { Script } from './script.ts';
import { Unknown, isKnownObject, isOpaque } from './values.ts';

/** What statements need of expressions. */
export interface Evaluator {
  script: Script;
  module: { exports: unknown };
  valueOf(node: AnyNode, scope: Scope): unknown;
  /** Gives the pattern's names their values, in `owner`. */
  bind(pattern: Pattern, value: unknown, scope: Scope, owner?: Scope): void;
  member(object: unknown, key: unknown, node: AnyNode): unknown;
  load(request: unknown, node: AnyNode): unknown;
}

/** Why a list of statements ended early. With `maybe`, it is not known whether it did. */
export interface Ending {
  by: 'return' | 'break' | 'continue' | 'maybe';
  value?: unknown;
}

export function run(evaluator: Evaluator, nodes: AnyNode[], scope: Scope): Ending | undefined {
  const { script, valueOf } = evaluator;
  for (const node of nodes) {
    const declared = ('declaration' in node && node.declaration) || node;
    if (declared.type === 'FunctionDeclaration' && declared.id)
      scope.names.set(declared.id.name, valueOf(declared, scope));
  }
  for (const [index, node] of nodes.entries()) {
    const ending = script.step(node, () => runOne(evaluator, node, scope));
    if (ending?.by === 'maybe')
      script.doubting(node, () => run(evaluator, nodes.slice(index + 1), scope));
    if (ending) return ending;
  }
  return undefined;
}

function runBlock(evaluator: Evaluator, nodes: AnyNode[], outer: Scope): Ending | undefined {
  return run(evaluator, nodes, new Scope(outer, evaluator.script.reading.doubt));
}

function runMaybe(
  evaluator: Evaluator,
  reason: AnyNode,
  branches: (AnyNode | null | undefined)[],
  scope: Scope,
): Ending | undefined {
  const { script } = evaluator;
  const endings = branches.map(
    (branch) => branch && script.doubting(reason, () => runBlock(evaluator, [branch], scope)),
  );
  const staysInside = /^(Switch|For|While|DoWhile)/.test(reason.type);
  const leaves = endings.some(
    (ending) => ending && (!staysInside || ending.by === 'return' || ending.by === 'maybe'),
  );
  return leaves ? { by: 'maybe', value: script.unknown(reason) } : undefined;
}

function runOne(evaluator: Evaluator, node: AnyNode, scope: Scope): Ending | undefined {
  const { script, valueOf, bind } = evaluator;
  switch (node.type) {
    case 'ReturnStatement':
      return { by: 'return', value: node.argument ? valueOf(node.argument, scope) : undefined };
    case 'BreakStatement':
      return { by: 'break' };
    case 'ContinueStatement':
      return { by: 'continue' };
    case 'BlockStatement':
      return runBlock(evaluator, node.body, scope);
    case 'ExpressionStatement': {
      const value = valueOf(node.expression, scope);
      if (isOpaque(value) && !isKnownObject(value) && node.expression.type === 'CallExpression')
        script.note(node.expression, cannotFollow);
      return undefined;
    }
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        const owner = node.kind === 'var' ? scope.forVar : scope;
        if (init || !owner.names.has(nameOf(id)))
          bind(id, init ? valueOf(init, scope) : undefined, scope, owner);
      }
      return undefined;
    case 'IfStatement': {
      const isTrue = script.isTrue(node.test, valueOf(node.test, scope));
      if (isTrue === undefined)
        return runMaybe(evaluator, node.test, [node.consequent, node.alternate], scope);
      const branch = isTrue ? node.consequent : node.alternate;
      return branch ? runBlock(evaluator, [branch], scope) : undefined;
    }
    case 'SwitchStatement':
      return runSwitch(evaluator, node, scope);
    case 'ForOfStatement':
    case 'ForInStatement':
      return runLoop(evaluator, node, scope);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return runMaybe(evaluator, node, [node.body], scope);
    case 'TryStatement':
      return (
        runMaybe(evaluator, node, [node.block, node.handler?.body], scope) ??
        (node.finalizer ? runBlock(evaluator, node.finalizer.body, scope) : undefined)
      );
    case 'ImportDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return void runModuleStatement(evaluator, node, scope);
    default:
      if (!/^(Empty|Throw|FunctionDecl|ClassDecl|TS)/.test(node.type))
        script.note(node, cannotFollow);
      return undefined;
  }
}

const cannotFollow = 'cannot be followed without running the file. Carry over by hand what it did.';

function runSwitch(
  evaluator: Evaluator,
  node: NodeOf<'SwitchStatement'>,
  scope: Scope,
): Ending | undefined {
  const { script, valueOf } = evaluator;
  const subject = script.settled(node.discriminant, valueOf(node.discriminant, scope));
  const matches = node.cases.map(({ test }) =>
    test ? binary('===', subject, valueOf(test, scope)) : false,
  );
  const bodyFrom = (index: number): AnyNode[] =>
    node.cases.slice(index).flatMap(({ consequent }) => consequent);
  if (matches.some((each) => typeof each !== 'boolean'))
    return runMaybe(evaluator, node, bodyFrom(0), scope);
  const first = matches.includes(true)
    ? matches.indexOf(true)
    : node.cases.findIndex(({ test }) => !test);
  const ending = first < 0 ? undefined : runBlock(evaluator, bodyFrom(first), scope);
  return ending?.by === 'break' ? undefined : ending;
}

function runLoop(
  evaluator: Evaluator,
  node: NodeOf<'ForOfStatement' | 'ForInStatement'>,
  scope: Scope,
): Ending | undefined {
  const { script, valueOf, bind } = evaluator;
  const subject = valueOf(node.right, scope);
  const items = node.type === 'ForOfStatement' ? subject : isTable(subject) && Object.keys(subject);
  const pattern =
    node.left.type === 'VariableDeclaration' ? node.left.declarations[0]!.id : node.left;
  const scopeWith = (item: unknown): Scope => {
    const inner = new Scope(scope, script.reading.doubt);
    bind(pattern, item, inner);
    return inner;
  };
  const runUnknown = (): Ending | undefined =>
    runMaybe(evaluator, node, [node.body], scopeWith(script.unknown(node.right)));
  if (!Array.isArray(items) || items.some((item) => item instanceof Unknown)) return runUnknown();
  for (const item of items) {
    const ending = run(evaluator, [node.body], scopeWith(item));
    if (ending?.by === 'maybe') return runUnknown();
    if (ending?.by === 'return') return ending;
    if (ending?.by === 'break') break;
  }
  return undefined;
}

function runModuleStatement(
  evaluator: Evaluator,
  node: NodeOf<'ImportDeclaration' | 'ExportDefaultDeclaration' | 'ExportNamedDeclaration'>,
  scope: Scope,
): void {
  const { module, valueOf, member, load } = evaluator;
  if (node.type === 'ImportDeclaration') {
    const loaded = load(node.source.value, node);
    for (const each of node.specifiers)
      scope.names.set(
        each.local.name,
        each.type === 'ImportSpecifier' ? member(loaded, nameOf(each.imported), node) : loaded,
      );
  } else if (node.type === 'ExportDefaultDeclaration') {
    module.exports = valueOf(node.declaration, scope);
  } else {
    const { declaration, specifiers } = node;
    if (declaration) runOne(evaluator, declaration, scope);
    const declared =
      declaration?.type === 'VariableDeclaration'
        ? declaration.declarations
        : declaration
          ? [declaration]
          : [];
    const exported: Table = Object.fromEntries([
      ...declared.map(({ id }) => [nameOf(id), scope.names.get(nameOf(id))]),
      ...specifiers.map((each) => [nameOf(each.exported), valueOf(each.local, scope)]),
    ]);
    if ('default' in exported) module.exports = exported.default;
    else if (isTable(module.exports)) Object.assign(module.exports, exported);
  }
}
