// Aurelia reads the names of classes, which a bundler changes where two meet, and a minifier in ES5.
import type { AnyNode } from 'acorn';
import { insertion, replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import type { Project } from '../project/project.ts';
import { nameOf } from '../read/nodes.ts';
import type { Syntax } from '../read/syntax.ts';
import { packageAround } from '../resolve/packages.ts';
import { frameworkPackages } from './framework-packages.ts';

const json = JSON.stringify;
const mayHoldResources =
  /\bglobalResources\b|['"]@?aurelia[-/'"]|\w(ValueConverter|BindingBehavior|BindingCommand|CustomAttribute|CustomElement)\b/;

/** `linked` are the edits so far. A class whose `export` they have replaced is an expression already. */
export function nameEdits(project: Project, syntax: Syntax, linked: Edit[]): Edit[] {
  if (!project.isOwn(syntax.file)) {
    const { name, isAurelia } = packageAround(project, syntax.file);
    if (frameworkPackages.test(name) || name.startsWith('@aurelia/')) return [];
    if (!isAurelia && !mayHoldResources.test(syntax.code)) return [];
  }
  const taken = new Set(linked.filter(({ start, end }) => start < end).map(({ end }) => end));
  return [...classEdits(syntax, taken), ...functionEdits(syntax)];
}

/** A bundler renames a module's variables, but not the name inside a class expression. */
function classEdits(syntax: Syntax, taken: Set<number>): Edit[] {
  if (!/\bclass\b/.test(syntax.code)) return [];
  return syntax.body.flatMap((statement) => {
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' && init?.type === 'ClassExpression' && !init.id
          ? namedClass(syntax, init, id.name)
          : [],
      );
    if (node.type !== 'ClassDeclaration' || !node.id || taken.has(node.start)) return [];
    const { name } = node.id;
    if (statement.type !== 'ExportDefaultDeclaration')
      return [insertion(node.start, `let ${name} = `), insertion(node.end, ';')];
    return [
      replacement(syntax.code, { start: statement.start, end: node.start }, `let ${name} = `),
      insertion(node.end, `; export { ${name} as default };`),
    ];
  });
}

/** Inside the class, the name must go on meaning the variable, which a decorator may have set. */
function namedClass(syntax: Syntax, node: AnyNode, name: string): Edit[] {
  const isUsedInside = syntax
    .nodes('Identifier')
    .some((each) => each.name === name && each.start > node.start && each.end < node.end);
  return isUsedInside ? pinned(node, name) : [insertion(node.start + 'class'.length, ` ${name}`)];
}

function pinned({ start, end }: AnyNode, name: string): Edit[] {
  return [
    insertion(start, '/* @__PURE__ */ Object.defineProperty('),
    insertion(end, `, "name", { value: ${json(name)} })`),
  ];
}

/** An ES5 class is a function whose name has a capital. */
function functionEdits(syntax: Syntax): Edit[] {
  if (!/\bfunction\s+[A-Z]|\b[A-Z][\w$]*\s*=\s*function\b/.test(syntax.code)) return [];
  return syntax.nodes('FunctionDeclaration', 'FunctionExpression').flatMap((node) => {
    const parent = syntax.parentOf(node)!;
    const variable = parent.type === 'VariableDeclarator' ? parent.id : undefined;
    const name = nameOf(node.id ?? variable ?? node);
    // A shorter one has been through a minifier.
    if (!/^[A-Z].{2}/.test(name)) return [];
    if (node.type === 'FunctionExpression')
      return 'callee' in parent && parent.callee === node ? [] : pinned(node, name);
    const pin = `Object.defineProperty(${name}, "name", { value: ${json(name)} });`;
    if (parent.type !== 'BlockStatement') return insertion(node.end, pin);
    // It may be declared after the `return` that gives it.
    const exit = parent.body.find(({ type }) => type === 'ReturnStatement');
    return exit && exit.start < node.start
      ? insertion(exit.start, `;${pin}`)
      : insertion(node.end, pin);
  });
}
