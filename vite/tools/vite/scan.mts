import { parseSync } from 'vite';
import type { ESTree } from 'vite';
import { findRequests } from '../views/requests.mjs';
import { parseView } from '../views/parse.mjs';

export interface Request {
  id: string;
  chunk?: string;
  /** A string that only may be an id, because it is not marked with `PLATFORM.moduleName`. */
  isGuess?: boolean;
  /** Where the id can be replaced in the source. */
  range?: { start: number; end: number };
}

export interface Scan {
  requests: Request[];
  isEsModule: boolean;
  /** What the script asks of `define`, if it is an AMD module. */
  amdDependencies?: string[];
}

export const namesModules =
  /\b(moduleName|globalResources|withResources|useView|noView|inlineView|viewResources)\b/;

/** Finds the Aurelia module ids in a script. */
export function scanScript(code: string, file: string): Scan {
  const { program, module } = parseSync('script.js', code, {
    sourceType: 'unambiguous',
    preserveParens: false,
  });
  const scan: Scan = { requests: [], isEsModule: module.hasModuleSyntax };

  for (const statement of program.body) {
    const call = statement.type === 'ExpressionStatement' && statement.expression;
    if (call && call.type === 'CallExpression' && calleeName(call.callee) === 'define') {
      const list = call.arguments.find(({ type }) => type === 'ArrayExpression');
      scan.amdDependencies = stringsIn(list).map(({ id }) => id);
    }
  }
  if (!namesModules.test(code)) return scan;

  visitCalls(program, ({ callee, arguments: args }) => {
    const name = calleeName(callee);
    if (name === 'moduleName') {
      scan.requests.push(
        ...stringsIn(args[0]).map((request) => ({ ...request, chunk: chunkOf(args[1]) })),
      );
    } else if (namesModules.test(name)) {
      const [view] = name === 'inlineView' ? stringsIn(args[0]) : [];
      if (view)
        scan.requests.push(...findRequests(parseView(view.id), file).map(({ id }) => ({ id })));
      const ids = args.slice(name === 'inlineView' ? 1 : 0).flatMap(stringsIn);
      scan.requests.push(...ids.map((request) => ({ ...request, isGuess: true })));
    }
  });
  return scan;
}

/** An ES module's own exports, as an object literal. Nothing, if it passes on another's. */
export function exportsLiteral(code: string): string | undefined {
  const entries = parseSync('script.mjs', code).module.staticExports.flatMap(
    (statement) => statement.entries,
  );
  if (entries.some(({ localName }) => !localName.name)) return undefined;
  return `{ ${entries.map(({ exportName, localName }) => `${JSON.stringify(exportName.name ?? 'default')}: ${localName.name}`).join(', ')} }`;
}

function visitCalls(node: object, visit: (call: ESTree.CallExpression) => void): void {
  if ('type' in node && node.type === 'CallExpression') visit(node as ESTree.CallExpression);
  for (const child of Object.values(node))
    if (child && typeof child === 'object') visitCalls(child, visit);
}

/** The last name in `f`, `a.b.f` or a compiler's `(0, a.f)`. */
function calleeName(node: ESTree.Node): string {
  if (node.type === 'SequenceExpression')
    return calleeName(node.expressions[node.expressions.length - 1]);
  if (node.type === 'MemberExpression' && !node.computed) return calleeName(node.property);
  return node.type === 'Identifier' ? node.name : '';
}

function stringsIn(node?: ESTree.Node | null): Request[] {
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(stringsIn);
  const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  const id = isPlainTemplate ? node.quasis[0].value.cooked : node?.type === 'Literal' && node.value;
  return node && typeof id === 'string'
    ? [{ id, range: { start: node.start, end: node.end } }]
    : [];
}

function chunkOf(node?: ESTree.Node): string | undefined {
  if (node?.type !== 'ObjectExpression') return stringsIn(node)[0]?.id;
  const option = node.properties.find(
    (entry) => entry.type === 'Property' && calleeName(entry.key) === 'chunk',
  );
  return option?.type === 'Property' ? chunkOf(option.value) : undefined;
}
