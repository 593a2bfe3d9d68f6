// Reading compiled JavaScript.
import { parse } from 'acorn';
import type { AnyNode, Program } from 'acorn';

export interface Literal {
  text: string;
  start: number;
  end: number;
}

/** Nothing, for code that the bundler will have its own complaint about. */
export function parseScript(code: string): Program | undefined {
  for (const sourceType of ['module', 'script'] as const) {
    try {
      return parse(code, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true });
    } catch {
      // Older code is not always valid in strict mode.
    }
  }
  return undefined;
}

export function hasModuleSyntax({ body }: Program): boolean {
  return body.some(({ type }) => /^(Import|Export)/.test(type));
}

/** A guess that needs no parser, for a package's large files. */
export function looksLikeEsModule(code: string): boolean {
  return /(^|[;}]|\*\/)\s*(export\s*(\{|\*|(default|const|let|var|class|function|async)\b)|import\s*(['"]|[\w$*{][^;'"()]*\bfrom\s*['"]))/m.test(
    code,
  );
}

export function walk(root: AnyNode, visit: (node: AnyNode) => void): void {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    if ('type' in node) visit(node as AnyNode);
    const children = Object.values(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
}

/** The last name in `f`, `a.b.f`, a compiler's `(0, a.f)`, or a property's key. */
export function nameOf(node: AnyNode): string {
  if (node.type === 'SequenceExpression')
    return nameOf(node.expressions[node.expressions.length - 1]);
  if (node.type === 'MemberExpression' && !node.computed) return nameOf(node.property);
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' ? node.name : '';
}

/** The string that a node is, or those that an array lists. */
export function stringsIn(node?: AnyNode | null): Literal[] {
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(stringsIn);
  const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  const text = isPlainTemplate
    ? node.quasis[0].value.cooked
    : node?.type === 'Literal' && node.value;
  return node && typeof text === 'string' ? [{ text, start: node.start, end: node.end }] : [];
}

/** The calls of the free function of this name. */
export function callsOf(
  program: Program,
  name: string,
): { arguments: AnyNode[]; start: number; end: number }[] {
  const calls: { arguments: AnyNode[]; start: number; end: number }[] = [];
  walk(program, (node) => {
    if (
      node.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      node.callee.name === name
    )
      calls.push(node);
  });
  return calls;
}

/** The names that the top level of a script declares. */
export function declaredNames({ body }: Program): string[] {
  return body.flatMap((statement) => {
    if (statement.type === 'VariableDeclaration')
      return statement.declarations.map(({ id }) => nameOf(id));
    if (statement.type === 'ImportDeclaration')
      return statement.specifiers.map(({ local }) => local.name);
    return statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration'
      ? [statement.id.name]
      : [];
  });
}
