// Which functions of a configuration script can move into the new settings as they are.
import { isBuiltin } from 'node:module';
import type { AnyNode, Identifier } from 'acorn';
import { nameOf, stringOf, walk } from '../../../kit/core/read/nodes.ts';
import type { Script } from './script.ts';

export const needsRequire = [
  "import { createRequire } from 'node:module';",
  'const require = createRequire(import.meta.url);',
];

const taken = /^(environment|defineConfig|createRequire|require)$/;

/** The statements that a top-level function or constant needs, itself last. Nothing, if any must stay behind. */
export function statementsFor(script: Script, name: Identifier): string[] | undefined {
  const { syntax, path, reading } = script;
  // Its paths would start elsewhere, or its types would not run.
  if (path.includes('/') || !/\.[cm]?js$/.test(path)) return undefined;
  const moved = new Set<AnyNode>();
  const first: string[] = [];
  const canLoad = (request = ''): boolean => isBuiltin(request) || /^\.\/.*\.json$/.test(request);
  const outerOf = (node: AnyNode): AnyNode => [node, ...syntax.ancestorsOf(node)].at(-2) as AnyNode;

  function canUse(identifier: Identifier): boolean {
    const parent = syntax.parentOf(identifier)!;
    const isKey =
      (parent.type === 'MemberExpression' && parent.property === identifier && !parent.computed) ||
      (parent.type === 'Property' && parent.value !== identifier && !parent.computed) ||
      parent.type.startsWith('Import');
    if (isKey) return true;
    const declaration = syntax.bindingOf(identifier)?.declaration;
    if (declaration) return canMove(declaration, identifier.name);
    if (identifier.name === '__dirname') first.push('const __dirname = import.meta.dirname;');
    if (identifier.name !== 'require')
      return !/^(module|exports|__filename)$/.test(identifier.name);
    first.push(...needsRequire);
    return parent.type === 'CallExpression' && canLoad(stringOf(parent.arguments[0])?.text);
  }

  /** Whether something that stays behind may have changed it. */
  function isChanged(declaration: AnyNode, declared: string): boolean {
    return syntax.referencesTo(declaration, declared).some((use) => {
      let target: AnyNode = use;
      while (syntax.parentOf(target)?.type === 'MemberExpression')
        target = syntax.parentOf(target)!;
      const parent = syntax.parentOf(target)!;
      return (
        (parent.type === 'AssignmentExpression' && parent.left === target) ||
        parent.type === 'UpdateExpression' ||
        (target !== use && /^(push|unshift|splice|set|add)$/.test(nameOf(target)))
      );
    });
  }

  function canMove(declaration: AnyNode, declared: string): boolean {
    const outer = outerOf(declaration);
    const isTopLevel = declaration === outer || syntax.parentOf(declaration) === outer;
    // One `const` may declare much else besides.
    const statement = isTopLevel && outer.type === 'VariableDeclaration' ? declaration : outer;
    if (moved.has(statement)) return true;
    if (!isTopLevel || statement.type.startsWith('Export') || taken.test(declared)) return false;
    if (statement.type === 'ImportDeclaration' && !isBuiltin(String(statement.source.value)))
      return false;
    moved.add(statement);
    const identifiers: Identifier[] = [];
    walk(statement, (node) => node.type === 'Identifier' && identifiers.push(node));
    return !isChanged(declaration, declared) && identifiers.every(canUse);
  }

  const declaration = syntax.bindingOf(name)?.declaration;
  if (!declaration || !canMove(declaration, name.name)) return undefined;
  const texts = [...moved]
    .sort((a, b) => a.start - b.start)
    .map(({ type, start, end }) => {
      const text = syntax.code.slice(start, end).replaceAll('\r\n', '\n');
      return type === 'VariableDeclarator' ? `const ${text};` : text;
    });
  // The new build is started in another way.
  const ofLaunch = ['argv', 'NODE_ENV', 'npm_lifecycle_event', ...Object.keys(reading.variables)];
  return texts.some((text) => ofLaunch.some((word) => text.includes(word)))
    ? undefined
    : [...first, ...texts];
}
