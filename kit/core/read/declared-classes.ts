// The classes at the top of a script that is not compiled yet, with their decorators.
import type { AnyNode, ClassDeclaration } from 'acorn';
import { nameOf } from './nodes.ts';
import { provenanceOf } from './provenance.ts';
import type { Provenance } from './provenance.ts';
import { namesIn } from './scopes.ts';
import type { Syntax } from './syntax.ts';

export interface Decorator {
  /** As its module exports it. */
  name: string;
  /** Empty, unless it is imported. */
  specifier: string;
  /** Whether more follows the name, as in `@bindable.number`. */
  isVariant: boolean;
  args: AnyNode[];
}

export interface Member {
  name: string;
  isStatic: boolean;
  /** Whether its declared type is `unknown`. */
  isUnknown: boolean;
  /** A field's value, or what a method that has one statement returns. */
  value?: AnyNode;
  decorators: Decorator[];
}

export interface DeclaredClass {
  name: string;
  exportName?: string;
  node: ClassDeclaration;
  decorators: Decorator[];
  members: Member[];
}

/** What a node stands for, past casts, constants and `PLATFORM.moduleName()`. */
export function settled(syntax: Syntax, start?: AnyNode | null): AnyNode | undefined {
  let node = start ?? undefined;
  // Constants may be defined by each other.
  for (let steps = 0; node && steps < 20; steps++) {
    const { declaration, keys } = (node.type === 'Identifier' && syntax.bindingOf(node)) || {};
    if (node.type.startsWith('TS') && 'expression' in node) node = node.expression as AnyNode;
    else if (node.type === 'CallExpression' && nameOf(node.callee) === 'moduleName')
      node = node.arguments[0];
    else if (declaration?.type === 'VariableDeclarator' && declaration.init && keys?.length === 0)
      node = declaration.init;
    else break;
  }
  return node;
}

/** The export of another module that a node stands for. A whole module has no name. */
export function importOf(
  syntax: Syntax,
  node?: AnyNode | null,
): { specifier: string; name?: string } | undefined {
  const { root, steps } = provenanceOf(syntax, node);
  return root.kind === 'module' && steps.length <= 1
    ? { specifier: root.specifier, name: steps[0] }
    : undefined;
}

/** Most decorators are plain imports. At the top of a script those need no scopes, which take a walk of all of it. */
function importedByName({ body }: Syntax, node: AnyNode): Provenance | undefined {
  if (node.type !== 'Identifier') return undefined;
  for (const statement of body) {
    if (statement.type !== 'ImportDeclaration') continue;
    const found = statement.specifiers.find(({ local }) => local.name === node.name);
    if (found?.type === 'ImportSpecifier')
      return {
        root: { kind: 'module', specifier: String(statement.source.value) },
        steps: [nameOf(found.imported)],
      };
  }
  return undefined;
}

function decoratorsOf(syntax: Syntax, node: AnyNode): Decorator[] {
  const { decorators = [] }: { decorators?: { expression: AnyNode }[] } = Object(node);
  return decorators.map(({ expression }) => {
    const isCall = expression.type === 'CallExpression';
    const callee = isCall ? expression.callee : expression;
    const { root, steps } = importedByName(syntax, callee) ?? provenanceOf(syntax, callee);
    const isImported = root.kind === 'module' && steps.length > 0;
    return {
      name: isImported ? steps[0] : nameOf(callee),
      specifier: isImported ? root.specifier : '',
      isVariant: steps.length > 1,
      args: isCall ? expression.arguments : [],
    };
  });
}

const isUnknown = (node: AnyNode): boolean =>
  Object(node).typeAnnotation?.typeAnnotation?.type === 'TSUnknownKeyword';

function membersOf(syntax: Syntax, { body }: ClassDeclaration): Member[] {
  return body.body.flatMap((member): Member[] => {
    if (!('key' in member) || (member.computed && member.key.type !== 'Literal')) return [];
    const method = member.type === 'MethodDefinition' ? member.value : undefined;
    const [only, ...more] = method?.body?.body ?? [];
    const returned = only?.type === 'ReturnStatement' && more.length === 0 && only.argument;
    // TypeScript's `constructor(private api: Api)`.
    const parameters = (method?.params ?? [])
      .filter((each) => 'parameter' in each)
      .flatMap((each) =>
        namesIn(each).map(([name]) => ({
          name,
          isStatic: false,
          isUnknown: isUnknown(Object(each).parameter),
          decorators: [],
        })),
      );
    return [
      {
        name: nameOf(member.key),
        isStatic: member.static,
        isUnknown: isUnknown(member),
        value: returned || (member.value ?? undefined),
        decorators: decoratorsOf(syntax, member),
      },
      ...parameters,
    ];
  });
}

export function declaredClassesOf(syntax: Syntax): DeclaredClass[] {
  const exportNames = new Map<string, string>();
  for (const statement of syntax.body) {
    if (statement.type === 'ExportDefaultDeclaration')
      exportNames.set(nameOf(statement.declaration as AnyNode), 'default');
    if (statement.type === 'ExportNamedDeclaration' && !statement.source)
      for (const { local, exported } of statement.specifiers)
        exportNames.set(nameOf(local), nameOf(exported));
  }
  return syntax.body.flatMap((statement) => {
    const node = ('declaration' in statement ? statement.declaration : statement) as AnyNode | null;
    if (node?.type !== 'ClassDeclaration') return [];
    const declaration = node as ClassDeclaration;
    const name = node.id?.name ?? 'default';
    const exportName =
      statement.type === 'ExportDefaultDeclaration'
        ? 'default'
        : node === statement
          ? exportNames.get(name)
          : name;
    return {
      name,
      exportName,
      node: declaration,
      decorators: decoratorsOf(syntax, node),
      members: membersOf(syntax, declaration),
    };
  });
}
