// What a script takes from other modules.
import type { AnyNode, ImportDeclaration } from 'acorn';
import { nameOf, stringOf, stringsIn } from './nodes.ts';
import type { Literal, Span } from './nodes.ts';
import type { Syntax } from './syntax.ts';

export function hasModuleSyntax(syntax: Syntax): boolean {
  if (!/\b(import|export)\b/.test(syntax.code)) return false;
  return syntax.body.some(({ type }) => type.startsWith('Import') || type.startsWith('Export'));
}

/** Those of its imports and re-exports, but for TypeScript's `import type`. */
export function staticImportsOf(syntax: Syntax): Literal[] {
  if (!hasModuleSyntax(syntax)) return [];
  return syntax.body.flatMap((statement) => {
    const { source, importKind, exportKind } = Object(statement);
    return importKind === 'type' || exportKind === 'type' ? [] : stringsIn(source);
  });
}

export function requiresOf(syntax: Syntax): { call: AnyNode; specifier: Literal }[] {
  if (!/\brequire\b/.test(syntax.code)) return [];
  return syntax.nodes('CallExpression').flatMap((call) => {
    const specifier = syntax.isGlobal(call.callee, 'require') && stringOf(call.arguments[0]);
    return specifier ? { call, specifier } : [];
  });
}

/** Every module that it names to a bundler, in any way. */
export function specifiersOf(syntax: Syntax): Literal[] {
  return [
    ...staticImportsOf(syntax),
    ...syntax.nodes('ImportExpression').flatMap(({ source }) => stringsIn(source)),
    ...requiresOf(syntax).map(({ specifier }) => specifier),
  ];
}

export interface NamespaceImport {
  specifier: string;
  /** Where `* as ` stands. */
  star: Span;
  name: string;
  /** Whether it is used as only a function can be. */
  isCalled: boolean;
  /** Whether it is called, constructed, extended or written to, which no namespace allows. */
  isUsedAsValue: boolean;
  readsDefault: boolean;
}

/** Each `import * as x`, with no default import beside it. */
export function namespaceImportsOf(syntax: Syntax): NamespaceImport[] {
  if (!/\bimport\s*[*/]/.test(syntax.code)) return [];
  return syntax.nodes('ImportDeclaration').flatMap(({ specifiers: [first], source }) => {
    if (first?.type !== 'ImportNamespaceSpecifier') return [];
    const uses = syntax.referencesTo(first, first.local.name);
    return {
      specifier: String(source.value),
      star: { start: first.start, end: first.local.start },
      name: first.local.name,
      isCalled: uses.some(
        (use) => syntax.parentOf(use)!.type !== 'MemberExpression' && isValueUse(syntax, use),
      ),
      isUsedAsValue: uses.some((use) => isValueUse(syntax, use)),
      readsDefault: uses.some((use) => nameOf(syntax.parentOf(use)!) === 'default'),
    };
  });
}

function isValueUse(syntax: Syntax, use: AnyNode): boolean {
  const parent = syntax.parentOf(use)!;
  switch (parent.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === use;
    case 'TaggedTemplateExpression':
      return true;
    case 'ClassDeclaration':
    case 'ClassExpression':
      return parent.superClass === use;
    case 'BinaryExpression':
      return parent.operator === 'instanceof' && parent.right === use;
    case 'MemberExpression': {
      const outer = syntax.parentOf(parent);
      return (
        parent.object === use && outer?.type === 'AssignmentExpression' && outer.left === parent
      );
    }
    default:
      return false;
  }
}

/** The imports that name something which the script never uses, each with the specifiers that it does use. */
export function partlyUsedImportsOf(
  syntax: Syntax,
): { declaration: ImportDeclaration; used: ImportDeclaration['specifiers'] }[] {
  return syntax.nodes('ImportDeclaration').flatMap((declaration) => {
    const used = declaration.specifiers.filter(
      (each) =>
        each.type !== 'ImportSpecifier' || syntax.referencesTo(each, each.local.name).length > 0,
    );
    return used.length < declaration.specifiers.length ? [{ declaration, used }] : [];
  });
}
