// Finds the Aurelia module ids in a script.
import type { AnyNode, CallExpression, ObjectExpression, Program } from 'acorn';
import { nameOf, stringsIn, walk } from '../core/read/syntax.ts';
import type { Literal } from '../core/read/syntax.ts';

export interface Request {
  id: string;
  chunk?: string;
  /** A string that only may be an id. If it leads nowhere, it is not one. */
  isGuess?: boolean;
  /** Where the id can be replaced in the script. */
  range?: { start: number; end: number };
}

export interface Scan {
  requests: Request[];
  inlineViews: Literal[];
}

/** A script that does not match names no module, and need not be parsed. */
export const namesModules =
  /\b(moduleName|globalResources|withResources|useView|noView|inlineView|viewResources|setRoot|mapUnknownRoutes|getViewStrategy|RelativeViewStrategy|moduleId|viewModel|layoutView|layoutViewModel)\b|\.(feature|plugin)\(/;

const requestOf = ({ text, start, end }: Literal, isGuess = false): Request => ({
  id: text,
  isGuess,
  range: { start, end },
});

export function scanScript(program: Program, code: string): Scan {
  const scan: Scan = { requests: [], inlineViews: [] };
  // A router reads these against its own module, so they can stay as tests expect them.
  const routeIds = new Set<AnyNode>();
  const hasRouter = code.includes('configureRouter');
  walk(program, (node) => {
    if (node.type === 'Property' && hasRouter && nameOf(node.key) === 'moduleId')
      routeIds.add(node.value);
    if (node.type === 'CallExpression') {
      scan.requests.push(
        ...requestsOfCall(node, code).map((request) =>
          routeIds.has(node) ? { ...request, range: undefined } : request,
        ),
      );
      if (nameOf(node.callee) === 'inlineView')
        scan.inlineViews.push(...stringsIn(node.arguments[0]));
    } else if (node.type === 'ObjectExpression') {
      scan.requests.push(...requestsOfObject(node));
    } else if (node.type === 'NewExpression' && nameOf(node.callee) === 'RelativeViewStrategy') {
      scan.requests.push(...guesses(stringsIn(node.arguments[0])));
    } else if (node.type === 'MethodDefinition' && nameOf(node.key) === 'getViewStrategy') {
      walk(node, (inner) =>
        scan.requests.push(
          ...guesses(stringsIn(inner).filter(({ text }) => text.endsWith('.html'))),
        ),
      );
    }
  });
  return scan;
}

/** These stay as they are written, since they may be anything. */
function guesses(literals: Literal[]): Request[] {
  return literals.map(({ text }) => ({ id: text, isGuess: true }));
}

function requestsOfCall({ callee, arguments: args }: CallExpression, code: string): Request[] {
  const name = nameOf(callee);
  const first = stringsIn(args[0]);
  const receiver = code.slice(callee.start, callee.end - name.length);
  const isOnAurelia = /\b(use|aurelia)\b/i.test(receiver);
  switch (name) {
    case 'moduleName':
      return first.map((literal) => ({
        ...requestOf(literal, !code.slice(callee.start, callee.end).includes('PLATFORM')),
        chunk: chunkOf(args[1]),
      }));
    case 'globalResources':
    case 'useView':
    case 'viewResources':
    case 'noView':
      return args.flatMap(stringsIn).map((literal) => requestOf(literal));
    case 'inlineView':
      return stringsIn(args[1]).map((literal) => requestOf(literal));
    case 'withResources':
      return first.map((literal) => requestOf(literal, true));
    case 'setRoot':
      if (args.length === 0) return [{ id: './app', isGuess: true }];
      return isOnAurelia ? first.map((literal) => requestOf(literal)) : guesses(first);
    case 'feature':
      // Its resources are found from this id, so it cannot be respelt.
      return first.flatMap(({ text }) => [
        { id: `${text}/index`, isGuess: true },
        { id: text, isGuess: !isOnAurelia },
      ]);
    case 'plugin':
      return first.map(({ text }) => ({ id: text, isGuess: !isOnAurelia }));
    case 'mapUnknownRoutes':
      return first.map((literal) => requestOf(literal));
    default:
      return [];
  }
}

/** Routes, view ports, and what a dialog or a composition is told to show. */
function requestsOfObject({ properties }: ObjectExpression): Request[] {
  const values = new Map(
    properties.flatMap((property): [string, AnyNode][] =>
      property.type === 'Property' && !property.computed
        ? [[nameOf(property.key), property.value]]
        : [],
    ),
  );
  return ['moduleId', 'viewModel', 'view', 'layoutView', 'layoutViewModel'].flatMap((key) => {
    const literals = stringsIn(values.get(key)).filter(
      ({ text }) => key !== 'view' || text.endsWith('.html'),
    );
    const isCertain = key === 'moduleId' && values.has('route');
    return literals.map(({ text }) => ({ id: text, isGuess: !isCertain }));
  });
}

function chunkOf(node?: AnyNode): string | undefined {
  if (node?.type !== 'ObjectExpression') return stringsIn(node)[0]?.text;
  const option = node.properties.find(
    (entry) => entry.type === 'Property' && nameOf(entry.key) === 'chunk',
  );
  return option?.type === 'Property' ? chunkOf(option.value) : undefined;
}
