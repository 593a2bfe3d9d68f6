// Finds the module ids that a script gives to Aurelia.
import type { AnyNode, CallExpression, ObjectExpression } from 'acorn';
import { nameOf, propertiesOf, stringOf, stringsIn, walk } from '../core/read/nodes.ts';
import type { Literal, Span } from '../core/read/nodes.ts';
import { fixedPartsOf } from '../core/read/path-patterns.ts';
import { provenanceOf } from '../core/read/provenance.ts';
import type { Provenance } from '../core/read/provenance.ts';
import type { Syntax } from '../core/read/syntax.ts';
import { parseView } from '../core/read/view.ts';
import {
  isExported,
  isOnAurelia,
  isOnOwnObject,
  isOnPlatform,
  isOnRouter,
  lastName,
} from './api-uses.ts';
import type { Certainty } from './api-uses.ts';

export interface ModuleId {
  id: string;
  chunk?: string;
  /** A string that only may be an id. If it leads nowhere, it is not one. */
  isGuess?: boolean;
  /** Where the id stands, if it is written out. */
  range?: Span;
  /** Whether it must stay as it is written. */
  keepsSpelling?: boolean;
}

/** An id that `PLATFORM.moduleName` is given in pieces. */
export interface IdPattern extends Pick<ModuleId, 'chunk' | 'keepsSpelling'> {
  parts: string[];
  range: Span;
}

export interface ModuleIds {
  requests: ModuleId[];
  patterns: IdPattern[];
  inlineViews: Literal[];
  /** Whether it says which view a class has, so that Aurelia needs to know the class's module. */
  choosesViews: boolean;
}

/** A script that does not match names no module, and need not be parsed. */
const mayNameModules =
  /\b(moduleName|globalResources|withResources|useView|noView|inlineView|viewResources|setRoot|mapUnknownRoutes|getViewStrategy|configureRouter|RelativeViewStrategy|moduleId|viewModel|layoutView|layoutViewModel)\b|\b(feature|plugin)\s*[(/]|\.html['"`]/;

const viewDecorators = ['useView', 'noView', 'inlineView'];

export function moduleIdsOf(syntax: Syntax): ModuleIds {
  const found: ModuleIds = { requests: [], patterns: [], inlineViews: [], choosesViews: false };
  if (!mayNameModules.test(syntax.code)) return found;

  const methods = methodsOf(syntax, ['configureRouter', 'getViewStrategy']);
  const hasRouter = methods.some(({ name }) => name === 'configureRouter');
  for (const call of syntax.nodes('CallExpression')) {
    const provenance = provenanceOf(syntax, call.callee);
    // A router reads these against its own module, so they can stay as tests expect them.
    const isRoute = hasRouter && keyOf(syntax, call) === 'moduleId';
    for (const request of requestsOfCall(syntax, call, provenance))
      found.requests.push(isRoute ? { ...request, keepsSpelling: true } : request);
    for (const pattern of patternsOfCall(call, provenance))
      found.patterns.push({ ...pattern, keepsSpelling: isRoute });
    if (lastName(provenance) === 'inlineView')
      found.inlineViews.push(...markupOf(syntax, call, provenance));
    found.choosesViews ||=
      viewDecorators.includes(lastName(provenance)) && isExported(syntax, provenance) !== 'no';
  }
  for (const object of syntax.nodes('ObjectExpression'))
    found.requests.push(...requestsOfObject(object));
  for (const { callee, arguments: args } of syntax.nodes('NewExpression')) {
    const provenance = provenanceOf(syntax, callee);
    if (lastName(provenance) === 'RelativeViewStrategy' && isExported(syntax, provenance) !== 'no')
      found.requests.push(...requestsOf(stringsIn(args[0]), 'maybe'));
  }
  for (const { body } of methods.filter(({ name }) => name === 'getViewStrategy'))
    walk(body, (node) => {
      const literal = stringOf(node);
      if (literal?.text.endsWith('.html')) found.requests.push(...requestsOf([literal], 'maybe'));
    });
  found.choosesViews ||= methods.length > 0 || usesBareDecorator(syntax);
  return found;
}

/** A guess may be anything, so it stays as it is written. */
function requestsOf(
  literals: Literal[],
  certainty: Certainty,
  more?: Partial<ModuleId>,
): ModuleId[] {
  const isGuess = certainty === 'maybe';
  return (certainty === 'no' ? [] : literals).map(({ text, start, end }) => ({
    id: text,
    range: { start, end },
    isGuess,
    keepsSpelling: isGuess,
    ...more,
  }));
}

function requestsOfCall(
  syntax: Syntax,
  { callee, arguments: args }: CallExpression,
  provenance: Provenance,
): ModuleId[] {
  const first = stringsIn(args[0]);
  switch (lastName(provenance)) {
    case 'moduleName': {
      const receiver = callee.type === 'MemberExpression' ? nameOf(callee.object) : '';
      return requestsOf(first, isOnPlatform(provenance, receiver), { chunk: chunkOf(args[1]) });
    }
    case 'useView':
    case 'viewResources':
    case 'noView':
      return requestsOf(args.flatMap(stringsIn), isExported(syntax, provenance));
    case 'inlineView':
      return requestsOf(stringsIn(args[1]), isExported(syntax, provenance));
    case 'globalResources':
      return requestsOf(args.flatMap(stringsIn), isOnAurelia(syntax, provenance));
    case 'withResources':
      return requestsOf(first, isOnOwnObject(provenance) ? 'no' : 'maybe', {
        keepsSpelling: false,
      });
    case 'setRoot': {
      const certainty = isOnAurelia(syntax, provenance);
      if (args.length > 0) return requestsOf(first, certainty);
      return certainty === 'no' ? [] : [{ id: './app', isGuess: true }];
    }
    // Their resources are found from these ids, so they cannot be respelt.
    case 'feature':
      return requestsOf(first, isOnAurelia(syntax, provenance), { keepsSpelling: true }).flatMap(
        (request) => [{ id: `${request.id}/index`, isGuess: true }, request],
      );
    case 'plugin':
      return requestsOf(first, isOnAurelia(syntax, provenance), { keepsSpelling: true });
    case 'mapUnknownRoutes':
      return requestsOf(first, isOnRouter(syntax, provenance));
    default:
      return [];
  }
}

function patternsOfCall(
  { arguments: [id, chunk] }: CallExpression,
  provenance: Provenance,
): IdPattern[] {
  if (!id || lastName(provenance) !== 'moduleName' || isOnPlatform(provenance, '') !== 'yes')
    return [];
  const parts = fixedPartsOf(id);
  return parts.length > 1 ? [{ parts, range: id, chunk: chunkOf(chunk) }] : [];
}

function markupOf(syntax: Syntax, call: CallExpression, provenance: Provenance): Literal[] {
  const certainty = isExported(syntax, provenance);
  return stringsIn(call.arguments[0]).filter(
    ({ text }) =>
      certainty === 'yes' ||
      (certainty === 'maybe' && parseView(text).tags[0]?.name === 'template'),
  );
}

/** Routes, view ports, and what a dialog or a composition is told to show. */
function requestsOfObject(object: ObjectExpression): ModuleId[] {
  const values = propertiesOf(object);
  return ['moduleId', 'viewModel', 'view', 'layoutView', 'layoutViewModel'].flatMap((key) => {
    const literals = stringsIn(values.get(key)).filter(
      ({ text }) => key !== 'view' || text.endsWith('.html'),
    );
    const isRoute = key === 'moduleId' && values.has('route');
    return requestsOf(literals, isRoute ? 'yes' : 'maybe', { keepsSpelling: true });
  });
}

function chunkOf(node?: AnyNode): string | undefined {
  return (stringOf(node) ?? stringOf(propertiesOf(node).get('chunk')))?.text;
}

function keyOf(syntax: Syntax, value: AnyNode): string {
  const parent = syntax.parentOf(value);
  return parent?.type === 'Property' ? nameOf(parent.key) : '';
}

/** As a class has them, or as a compiler lowers them to ES5. */
function methodsOf(syntax: Syntax, names: string[]): { name: string; body: AnyNode }[] {
  return syntax.nodes('FunctionExpression', 'ArrowFunctionExpression').flatMap((body) => {
    const { key, left } = Object(syntax.parentOf(body));
    const name = [body.id, key, left]
      .flatMap((each) => (each ? nameOf(each) : []))
      .find((each) => names.includes(each));
    return name ? { name, body } : [];
  });
}

/** `@noView` needs no call. */
function usesBareDecorator(syntax: Syntax): boolean {
  return (
    syntax.code.includes('noView') &&
    syntax.nodes('Identifier', 'MemberExpression').some((node) => {
      const provenance = provenanceOf(syntax, node);
      return provenance.root.kind === 'module' && provenance.steps.join() === 'noView';
    })
  );
}
