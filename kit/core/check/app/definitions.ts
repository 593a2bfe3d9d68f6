// The names that a script may give to views, in any form that a compiler or a minifier leaves.
// It errs towards too many: each one only keeps the check silent.
import type { AnyNode, CallExpression } from 'acorn';
import { settled } from '../../read/declared-classes.ts';
import { nameOf, propertiesOf, stringOf, stringsIn, walk } from '../../read/nodes.ts';
import { provenanceOf } from '../../read/provenance.ts';
import type { Syntax } from '../../read/syntax.ts';
import {
  conventionalKind,
  conventionalName,
  definers,
  definitionKeys,
  kindNamed,
} from './conventions.ts';
import type { Dialect, Kind } from './dialect.ts';

export interface Definition {
  /** A `member` is put into views' scopes; a `pattern` is a form of attribute name; a `strategy` repeats over more than lists. */
  kind: Kind | 'member' | 'pattern' | 'strategy' | 'any';
  /** Nothing, if it is computed. */
  name?: string;
  controlsContent?: boolean;
}

/** A script that does not match defines nothing, and need not be parsed. */
export const mayDefine =
  /[cC]ustom(Element|Attribute)|[tT]emplateController|[vV]alueConverter|[bB]inding(Behavior|Command|Language|Context)|\$resource|\$au\b|\.define\b|SyntaxInterpreter|[aA]ttributePattern|overrideContext|[lL]ifecycleHooks|RepeatStrategyLocator|IRepeatableHandler/;

export function definitionsIn(dialect: Dialect, syntax: Syntax): Definition[] {
  if (!mayDefine.test(syntax.code)) return [];
  const found = [
    ...syntax.nodes('CallExpression').flatMap((call) => definedByCall(syntax, call)),
    ...definedByNames(dialect, syntax),
    ...definedByMembers(dialect, syntax),
    ...(/SyntaxInterpreter|BindingLanguage|[aA]ttributePattern/.test(syntax.code)
      ? addedSyntax(syntax)
      : []),
  ];
  const isStrategy = (node: AnyNode): boolean =>
    /^(addStrategy|IRepeatableHandler)$/.test(nameOf(node));
  if (syntax.nodes('Identifier').some(isStrategy)) found.push({ kind: 'strategy' });
  const controlsContent = /processContent|[tT]emplateController|liftsContent/.test(syntax.code);
  return found.map((each) => ({ ...each, controlsContent }));
}

function named(syntax: Syntax, given: AnyNode | undefined, kind: Definition['kind']): Definition[] {
  const node = settled(syntax, given);
  const entries = propertiesOf(node);
  const type = kindNamed(stringOf(settled(syntax, entries.get('type')))?.text ?? '') ?? kind;
  const name = stringOf(settled(syntax, entries.get('name')) ?? node)?.text;
  const aliases = stringsIn(settled(syntax, entries.get('aliases'))).map(({ text }) => text);
  if (name === undefined) return type === 'any' ? [] : [{ kind: type }];
  return [name, ...aliases].map((each) => ({ kind: type, name: each }));
}

function definedByCall(syntax: Syntax, { callee, arguments: args }: CallExpression): Definition[] {
  // webpack writes an imported function as `Object(x.name)`.
  const inner =
    callee.type === 'CallExpression' && nameOf(callee.callee) === 'Object'
      ? callee.arguments[0]
      : callee;
  if (args.length === 0 || !/^(Identifier|MemberExpression|SequenceExpression)$/.test(inner.type))
    return [];
  const { steps } = provenanceOf(syntax, inner);
  const name = steps.at(-1) ?? nameOf(inner);
  if (definers.test(name)) {
    const aliases = stringsIn(args[2]).map(({ text }) => ({
      kind: 'attribute' as const,
      name: text,
    }));
    return [...named(syntax, args[0], kindNamed(name)!), ...aliases];
  }
  if (name === 'alias') return args.flatMap((each) => named(syntax, each, 'any'));
  if (/^register(ValueConverter|BindingBehavior)$/.test(name))
    return named(syntax, args[0], kindNamed(name.slice(8))!);
  if (name !== 'define' || inner.type !== 'MemberExpression') return [];
  return named(syntax, args[0], kindNamed(steps.at(-2) ?? nameOf(inner.object)) ?? 'any');
}

/** Such as `DateValueConverter`. What is imported under such a name is not defined here. */
function definedByNames(dialect: Dialect, syntax: Syntax): Definition[] {
  const names = [
    ...syntax
      .nodes(
        'ClassDeclaration',
        'ClassExpression',
        'FunctionDeclaration',
        'FunctionExpression',
        'VariableDeclarator',
      )
      .flatMap(({ id }) => id ?? []),
    ...syntax.nodes('ExportSpecifier').map(({ exported }) => exported),
    ...syntax.nodes('AssignmentExpression').map(({ left }) => left),
  ].map(nameOf);
  return [...new Set(names)].flatMap((name) => {
    const kind = conventionalKind(name);
    return kind ? { kind, name: conventionalName(dialect, kind, name) } : [];
  });
}

/** A class's static definition, and what is put on a view's contexts. */
function definedByMembers(dialect: Dialect, syntax: Syntax): Definition[] {
  const found: Definition[] = [];
  const hasHooks = /[lL]ifecycleHooks/.test(syntax.code);
  const addDefinition = (value: AnyNode, className: string): void => {
    const before = found.length;
    if (stringOf(value)) found.push(...named(syntax, value, 'element'));
    walk(value, (node, parent) => {
      const isWhole = !parent || parent.type === 'ReturnStatement';
      if (isWhole && propertiesOf(node).has('name')) found.push(...named(syntax, node, 'any'));
      // A helper that makes the definition from a name.
      else if (isWhole && node.type === 'CallExpression')
        found.push(...named(syntax, node.arguments[0], 'any'));
    });
    if (found.length === before)
      found.push(
        ...[dialect.kebabCase, dialect.camelCase].map((spell) => ({
          kind: 'any' as const,
          name: spell(className),
        })),
      );
  };
  for (const { left, right } of syntax.nodes('AssignmentExpression')) {
    if (left.type !== 'MemberExpression') continue;
    if (definitionKeys.includes(nameOf(left))) addDefinition(right, nameOf(left.object));
    const owner = settled(syntax, left.object)!;
    if (/^(override|binding)Context$/.test(nameOf(owner) || nameOf(left.object)))
      found.push({ kind: 'member', name: nameOf(left) || undefined });
    // A lifecycle hook is handed the view-model.
    else if (hasHooks && nameOf(left) && provenanceOf(syntax, owner).root.kind === 'parameter')
      found.push({ kind: 'member', name: nameOf(left) });
  }
  for (const node of syntax.nodes('PropertyDefinition', 'MethodDefinition', 'Property')) {
    if (!node.value || !definitionKeys.includes(nameOf(node.key))) continue;
    const { id } = Object(syntax.parentOf(syntax.parentOf(node)!));
    addDefinition(node.value, id?.name ?? '');
  }
  for (const { callee, arguments: args } of syntax.nodes('CallExpression')) {
    const [target, key, value] = args;
    // A compiler's helper for a static field.
    if (value && definitionKeys.includes(stringOf(key)?.text ?? ''))
      addDefinition(value, nameOf(target));
    if (
      nameOf(callee) === 'assign' &&
      target &&
      nameOf(settled(syntax, target)!) === 'overrideContext'
    ) {
      const names = [...propertiesOf(settled(syntax, key)).keys()];
      found.push(
        ...(names.length > 0 ? names : [undefined]).map((name) => ({
          kind: 'member' as const,
          name,
        })),
      );
    }
  }
  return found;
}

/** Aurelia 1's commands are methods of its interpreter. Aurelia 2 has patterns for attributes' names. */
function addedSyntax(syntax: Syntax): Definition[] {
  const found: Definition[] = [];
  if (syntax.code.includes('SyntaxInterpreter') || syntax.code.includes('syntaxInterpreter')) {
    const names = [
      ...syntax
        .nodes('AssignmentExpression')
        .flatMap(({ left }) => (left.type === 'MemberExpression' ? nameOf(left) : [])),
      ...syntax.nodes('MethodDefinition', 'Property').map(({ key }) => nameOf(key)),
    ];
    for (const name of names) {
      const isOpen = /^(|interpret|handleUnknownCommand|inspectAttribute)$/.test(name);
      found.push({ kind: 'command', name: isOpen ? undefined : name });
    }
  }
  for (const { key, value } of syntax.nodes('Property'))
    if (nameOf(key) === 'pattern' && stringOf(value))
      found.push({ kind: 'pattern', name: stringOf(value)!.text });
  return found;
}
