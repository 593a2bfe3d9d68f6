// What a script gives to other modules.
import type { AnyNode } from 'acorn';
import { isFunction, nameOf, propertiesOf, stringOf } from './nodes.ts';
import { provenanceOf } from './provenance.ts';
import type { Syntax } from './syntax.ts';

/** Each export of an ES module, with its name inside. Nothing, if one has no such name. */
export function localExportsOf({ body }: Syntax): [exported: string, local: string][] | undefined {
  const entries: [string, string][] = [];
  for (const statement of body) {
    if (statement.type === 'ExportAllDeclaration') return undefined;
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const named = declaration.type.endsWith('Declaration') ? Object(declaration).id : declaration;
      entries.push(['default', named?.type === 'Identifier' ? named.name : '']);
    } else if (statement.type === 'ExportNamedDeclaration') {
      if (statement.source) return undefined;
      const { declaration } = statement;
      const declared =
        declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const each of declared) if (each) entries.push([nameOf(each.id), nameOf(each.id)]);
      for (const { exported, local } of statement.specifiers)
        entries.push([nameOf(exported), nameOf(local)]);
    }
  }
  return entries.every(([, local]) => local) ? entries : undefined;
}

export function hasDefaultExport({ body }: Syntax): boolean {
  return body.some((statement) => {
    if (statement.type === 'ExportDefaultDeclaration') return true;
    const exporters =
      statement.type === 'ExportNamedDeclaration' ? statement.specifiers : [statement];
    return exporters.some(
      (each) => 'exported' in each && each.exported && nameOf(each.exported) === 'default',
    );
  });
}

function isModuleExports(syntax: Syntax, node: AnyNode): boolean {
  return (
    node.type === 'MemberExpression' &&
    nameOf(node) === 'exports' &&
    syntax.isGlobal(node.object, 'module')
  );
}

/** The names that a CommonJS script can be seen to export. Nothing, if it does not export in that way. */
export function commonJsExportsOf(syntax: Syntax): string[] | undefined {
  if (!/\bexports\b/.test(syntax.code)) return undefined;
  const names = syntax.nodes('AssignmentExpression').flatMap(({ left, right }) => {
    if (isModuleExports(syntax, left)) return [...propertiesOf(right).keys()];
    const isExport =
      left.type === 'MemberExpression' &&
      (syntax.isGlobal(left.object, 'exports') || isModuleExports(syntax, left.object));
    return isExport ? [nameOf(left)] : [];
  });
  const isCommonJs =
    names.length > 0 ||
    syntax.nodes('MemberExpression').some((node) => isModuleExports(syntax, node));
  return isCommonJs ? [...new Set(names)].filter(Boolean) : undefined;
}

/** Whether a CommonJS script was compiled from an ES module, and still gives an object of exports. */
export function isCompiledEsModule(syntax: Syntax): boolean {
  if (!syntax.code.includes('__esModule')) return false;
  const assignments = syntax.nodes('AssignmentExpression');
  const isExports = (node?: AnyNode): boolean =>
    node !== undefined && (nameOf(node) === 'exports' || isUmdExports(syntax, node));
  const isMemberOfExports = (node: AnyNode, name: string): boolean =>
    node.type === 'MemberExpression' && nameOf(node) === name && isExports(node.object);
  const isMarked =
    syntax
      .nodes('CallExpression')
      .some(
        ({ arguments: [target, key] }) => stringOf(key)?.text === '__esModule' && isExports(target),
      ) ||
    assignments.some(
      ({ left, right }) =>
        isMemberOfExports(left, '__esModule') ||
        (right.type === 'CallExpression' && nameOf(right.callee) === '__toCommonJS'),
    );
  const givesItsDefault = assignments.some(
    ({ left, right }) =>
      (isModuleExports(syntax, left) && isMemberOfExports(right, 'default')) ||
      (left.type === 'MemberExpression' &&
        nameOf(left) === 'default' &&
        isModuleExports(syntax, left.object)),
  );
  return isMarked && !givesItsDefault;
}

/** Whether it exports what a call gives, with compiled ES modules somewhere inside, as webpack's UMD does. */
export function isOpaqueBundle(syntax: Syntax): boolean {
  if (!syntax.code.includes('__esModule')) return false;
  return syntax
    .nodes('AssignmentExpression')
    .some(
      ({ left, right }) =>
        isModuleExports(syntax, left) &&
        ['CallExpression', 'MemberExpression'].includes(right.type) &&
        nameOf(Object(right).callee ?? right) !== '__toCommonJS' &&
        (right.type !== 'MemberExpression' || right.object.type === 'CallExpression'),
    );
}

/** A minifier renames it, but it stays the first parameter of the outermost function. */
function isUmdExports(syntax: Syntax, node: AnyNode): boolean {
  const { root, steps } = provenanceOf(syntax, node);
  if (root.kind !== 'parameter' || root.index > 0 || steps.length > 0) return false;
  return ![...syntax.ancestorsOf(root.owner)].some(isFunction);
}
