// What one of the app's scripts gives to views.
import type { AnyNode } from 'acorn';
import { debug } from '../../project/debug.ts';
import { declaredClassesOf, settled } from '../../read/declared-classes.ts';
import { specifiersOf } from '../../read/imports.ts';
import { nameOf, stringOf, stringsIn } from '../../read/nodes.ts';
import type { Syntax } from '../../read/syntax.ts';
import { readClass } from './classes.ts';
import type { ClassFacts } from './classes.ts';
import { definitionsIn } from './definitions.ts';
import type { Definition } from './definitions.ts';
import type { Dialect, Shown } from './dialect.ts';

export interface ScriptFacts {
  isReadable: boolean;
  classes: ClassFacts[];
  /** The modules whose exports it may pass on. */
  passesOn: string[];
  /** The modules that it may register for other views, by specifier or id. */
  registers: string[];
  /** Whether it registers modules that it does not name one by one. */
  registersUnknown: boolean;
  /** The views that it names. */
  views: string[];
  shown: Shown[];
  /** Those that are not plainly its classes. */
  definitions: Definition[];
  /** The members that it sets on `this` out of the compiler's sight. Nothing in the list stands for any. */
  addedMembers: (string | undefined)[];
}

export const mayRegister =
  /\b(globalResources|register|dependencies|viewResources|inlineView|noView|withResources|plugin|feature)\b/;

export const mayAddMembers =
  /\bassign\b|\bextend\b|\bthis\s*\[|\bthis as\b|>\s*this\b|defineProperty|\bmerge\b/;

export function readScript(dialect: Dialect, syntax: Syntax): ScriptFacts {
  const { code: source, file } = syntax;
  const isDefinedByCall = /\.define\(|\bdecorators\(/.test(source);
  const classes = declaredClassesOf(syntax)
    .map((declared) => readClass(dialect, syntax, declared))
    .map((facts) => (isDefinedByCall ? { ...facts, isOpaque: true } : facts));
  const ownNames = new Set(classes.flatMap(({ kind, names }) => (kind ? names : [])));
  const strings = (): string[] =>
    syntax.nodes('Literal', 'TemplateLiteral').flatMap((node) => stringOf(node)?.text ?? []);
  const isRegistering = mayRegister.test(source);
  if (syntax.failure) debug.read('%s is left out of the view check: %s', file, syntax.failure);
  const isListing = classes.length === 0;
  return {
    isReadable: !syntax.failure,
    classes,
    passesOn: isListing
      ? strings().filter(mayBeId)
      : syntax.body
          .flatMap((statement) =>
            'source' in statement &&
            (statement.type !== 'ImportDeclaration' || passesImportsOn(syntax))
              ? stringsIn(statement.source)
              : [],
          )
          .map(({ text }) => text),
    registers: isRegistering
      ? [...specifiersOf(syntax).map(({ text }) => text), ...strings().filter(mayBeId)]
      : [],
    registersUnknown: (isRegistering || isListing) && registersUnknown(syntax),
    views: source.includes('.html') ? strings().filter((text) => /\.html(\?raw)?$/.test(text)) : [],
    shown: dialect.shownBy(syntax),
    definitions: definitionsIn(dialect, syntax).filter(({ name }) => !ownNames.has(name!)),
    addedMembers: mayAddMembers.test(source) ? addedMembersOf(syntax) : [],
  };
}

const mayBeId = (text: string): boolean => /^[\w@.~][^\s<>]*$/.test(text) && text.length < 300;

function passesImportsOn({ body }: Syntax): boolean {
  return body.some(
    (each) => each.type === 'ExportNamedDeclaration' && !each.source && each.specifiers.length > 0,
  );
}

function registersUnknown(syntax: Syntax): boolean {
  const isListed = (given: AnyNode | null): boolean => {
    const node = settled(syntax, given?.type === 'SpreadElement' ? given.argument : given);
    if (node?.type === 'ArrayExpression') return node.elements.every(isListed);
    if (node?.type !== 'Identifier') return stringOf(node) !== undefined;
    return /^(Import\w*Specifier|ClassDeclaration)$/.test(
      syntax.bindingOf(node)?.declaration.type ?? '',
    );
  };
  if (!/globalResources|\bglob\b|\bcontext\b|webpackContext/.test(syntax.code)) return false;
  return syntax.nodes('CallExpression').some(({ callee, arguments: args }) => {
    const owner = callee.type === 'MemberExpression' ? settled(syntax, callee.object) : undefined;
    if (owner?.type === 'MetaProperty' || (owner && nameOf(owner) === 'require')) return true;
    return nameOf(callee) === 'globalResources' && !args.every(isListed);
  });
}

function addedMembersOf(syntax: Syntax): (string | undefined)[] {
  const isThis = (node?: AnyNode): boolean => settled(syntax, node)?.type === 'ThisExpression';
  const isSpreadOnto = syntax
    .nodes('CallExpression')
    .some(
      ({ callee, arguments: args }) =>
        /^(assign(In)?|extend|merge|definePropert(y|ies))$/.test(nameOf(callee)) && isThis(args[0]),
    );
  const assigned = syntax.nodes('AssignmentExpression').flatMap(({ left }) => {
    const isHidden =
      left.type === 'MemberExpression' &&
      isThis(left.object) &&
      (left.computed || left.object.type !== 'ThisExpression');
    return isHidden ? [nameOf(left) || undefined] : [];
  });
  return isSpreadOnto ? [undefined] : assigned;
}
