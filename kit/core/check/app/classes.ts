// What one class of the app says about itself, before anything is inherited.
import type { AnyNode } from 'acorn';
import { importOf, settled } from '../../read/declared-classes.ts';
import type { DeclaredClass, Decorator } from '../../read/declared-classes.ts';
import { stringExcerpt } from '../../read/excerpt.ts';
import type { Excerpt } from '../../read/excerpt.ts';
import { nameOf, propertiesOf, stringOf } from '../../read/nodes.ts';
import type { Span } from '../../read/nodes.ts';
import { namesIn } from '../../read/scopes.ts';
import type { Syntax } from '../../read/syntax.ts';
import { bindablesIn } from './bindables.ts';
import type { Bindable } from './bindables.ts';
import {
  conventionalKind,
  conventionalName,
  definers,
  definitionKeys,
  isAureliaPackage,
  kindNamed,
} from './conventions.ts';
import type { Dialect, Kind } from './dialect.ts';

export type ViewChoice =
  | { kind: 'conventional' | 'none' | 'unknown' }
  | { kind: 'file'; id: string }
  | { kind: 'inline'; markup: Excerpt };

/** The span is that of its name. */
export interface ClassFacts extends Span {
  file: string;
  name: string;
  exportName?: string;
  /** An empty specifier is this script. An empty name is a base that cannot be followed. */
  base?: { specifier: string; name: string };
  /** Nothing, for a class that only its place can make an element. */
  kind?: Kind;
  /** What views call it. None, if that is computed. */
  names: string[];
  /** Whether a decorator or a definition gives the names. */
  isNamed: boolean;
  view: ViewChoice;
  bindables: Bindable[];
  members: string[];
  /** Those of the type `unknown`. The check's types cannot tell a private one from none. */
  unknownMembers: string[];
  /** Whether something that cannot be read may give it more bindables, members or a view. */
  isOpaque: boolean;
  takesAnyAttribute: boolean;
  /** Whether it compiles, or gives a scope to, what its element holds. */
  controlsContent: boolean;
  /** Whether Aurelia hands it more than the view does. */
  takesContext: boolean;
  /** Whether its `toView` reads a member of its input, or computes with it. */
  readsInput: boolean;
}

/** Their work does not show in the class. */
const opaqueDecorators = /^(resource|behavior|view|useViewStrategy|resourcePath)$/;

/** The entries of its decorators' definitions, its static definition and its other static members. */
function definitionOf(
  syntax: Syntax,
  { decorators, members }: DeclaredClass,
): { entries: Map<string, AnyNode>; isWhole: boolean } {
  const statics = members.filter(({ isStatic, value }) => isStatic && value);
  const entries = new Map(
    statics
      .filter(({ name }) => !/^(name|type)$/.test(name))
      .map(({ name, value }) => [name, value!]),
  );
  const given = [
    ...decorators.filter(({ name }) => definers.test(name)).flatMap(({ args }) => args.slice(0, 1)),
    ...statics.filter(({ name }) => definitionKeys.includes(name)).map(({ value }) => value),
  ].map((node) => settled(syntax, node)!);
  let isWhole = true;
  for (const node of given) {
    if (node.type !== 'ObjectExpression') entries.set('name', node);
    for (const [key, value] of propertiesOf(node)) entries.set(key, value);
    isWhole &&=
      node.type === 'ObjectExpression'
        ? propertiesOf(node).size === node.properties.length
        : stringOf(node) !== undefined;
  }
  return { entries, isWhole };
}

function viewOf(
  syntax: Syntax,
  { decorators, members }: DeclaredClass,
  entries: Map<string, AnyNode>,
): ViewChoice {
  const argumentOf = (name: string): AnyNode | undefined =>
    decorators.find((each) => each.name === name)?.args[0];
  if (decorators.some(({ name }) => name === 'noView')) return { kind: 'none' };
  if (members.some(({ name }) => name === 'getViewStrategy')) return { kind: 'unknown' };
  const path = settled(syntax, argumentOf('useView'));
  if (path)
    return stringOf(path) ? { kind: 'file', id: stringOf(path)!.text } : { kind: 'unknown' };
  const given = settled(
    syntax,
    argumentOf('inlineView') ?? entries.get('template') ?? entries.get('$view'),
  );
  if (!given) return { kind: 'conventional' };
  const markup = settled(syntax, propertiesOf(given).get('template')) ?? given;
  const literal = stringOf(markup);
  if (literal) return { kind: 'inline', markup: stringExcerpt(syntax.code, literal) };
  const id = importOf(syntax, markup)?.specifier;
  return id ? { kind: 'file', id: id.replace(/\?raw$/, '') } : { kind: 'unknown' };
}

function baseOf(syntax: Syntax, { node }: DeclaredClass): ClassFacts['base'] {
  const superClass = settled(syntax, node.superClass);
  if (!superClass) return undefined;
  const { specifier = '', name = '' } = importOf(syntax, superClass) ?? {};
  return {
    specifier,
    name: !specifier && superClass.type === 'Identifier' ? nameOf(superClass) : name,
  };
}

function readsInput(syntax: Syntax, { node }: DeclaredClass): boolean {
  const toView = node.body.body.find(
    (each) => each.type === 'MethodDefinition' && nameOf(each.key) === 'toView' && each.value.body,
  );
  const method = toView?.type === 'MethodDefinition' ? toView.value : undefined;
  const [[input] = []] = namesIn(method?.params[0]);
  if (!method || !input) return true;
  return syntax.referencesTo(method, input).some((use) => {
    const parent = syntax.parentOf(use)!;
    if (parent.type === 'BinaryExpression') return /^[-*/%]/.test(parent.operator);
    return (
      /^(SpreadElement|ForOfStatement)$/.test(parent.type) ||
      (parent.type === 'MemberExpression' && parent.object === use)
    );
  });
}

export function readClass(dialect: Dialect, syntax: Syntax, declared: DeclaredClass): ClassFacts {
  const { name, exportName, node, decorators, members } = declared;
  const { entries, isWhole } = definitionOf(syntax, declared);
  const has = (...keys: string[]): boolean =>
    keys.some((key) => entries.has(key) || decorators.some((each) => each.name === key));
  const textsOf = (value?: AnyNode | null): string[] => {
    const inner = settled(syntax, value);
    return inner?.type === 'ArrayExpression'
      ? inner.elements.flatMap(textsOf)
      : stringOf(inner)
        ? [stringOf(inner)!.text]
        : [];
  };
  const isForeign = (each: Decorator): boolean =>
    !isAureliaPackage(each.specifier) || opaqueDecorators.test(each.name);

  const definer = decorators.find((each) => definers.test(each.name));
  const usualName = exportName && exportName !== 'default' ? exportName : name;
  const kind =
    kindNamed(definer?.name ?? textsOf(entries.get('type'))[0] ?? '') ??
    conventionalKind(usualName) ??
    (has(...definitionKeys) ? 'element' : undefined);
  const aliases = decorators.flatMap((each) =>
    each.name === 'alias' ? each.args : each.name === 'customAttribute' ? each.args.slice(2) : [],
  );
  const ownNames = entries.has('name')
    ? textsOf(entries.get('name'))
    : [conventionalName(dialect, kind ?? 'element', usualName)];
  const { bindables, areAll } = bindablesIn(dialect, syntax, declared, entries.get('bindables'));
  return {
    file: syntax.file,
    name,
    exportName,
    start: (node.id ?? node).start,
    end: (node.id ?? node).end,
    base: baseOf(syntax, declared),
    kind,
    names: [...ownNames, ...[...aliases, entries.get('aliases')].flatMap(textsOf)].map((each) =>
      kind === 'converter' || kind === 'behavior' ? each : each.toLowerCase(),
    ),
    isNamed: entries.has('name'),
    view: viewOf(syntax, declared, entries),
    bindables,
    members: members.filter(({ isStatic }) => !isStatic).map((member) => member.name),
    unknownMembers: members.filter(({ isUnknown }) => isUnknown).map((member) => member.name),
    isOpaque: !isWhole || !areAll || decorators.some(isForeign),
    takesAnyAttribute: has(
      'capture',
      'processAttributes',
      'dynamicOptions',
      'hasDynamicOptions',
      'noMultiBindings',
    ),
    controlsContent:
      has('processContent', 'templateController', 'isTemplateController', 'liftsContent') ||
      name.endsWith('TemplateController'),
    takesContext: members.some((member) => member.name === 'withContext'),
    readsInput: kind === 'converter' && readsInput(syntax, declared),
  };
}
