import { tokenizer } from 'acorn';
import { hasModuleSyntax } from './imports.ts';
import { stringsIn } from './nodes.ts';
import type { Syntax } from './syntax.ts';

/** What the script asks of `define`, if it is an AMD module and nothing else. */
export function amdDependenciesOf(syntax: Syntax): string[] | undefined {
  if (!/(?<![.\w$])define\s*[(/]/.test(syntax.code) || hasCommonJsBranch(syntax.code))
    return undefined;
  const calls = syntax.nodes('CallExpression');
  const definitions = calls.filter(({ callee }) => syntax.isGlobal(callee, 'define'));
  if (definitions.length === 0 || hasModuleSyntax(syntax)) return undefined;
  const ids = [
    ...definitions.map((call) => call.arguments.find(({ type }) => type === 'ArrayExpression')),
    // A factory gets its own `require` as a parameter.
    ...calls
      .filter(({ callee }) => callee.type === 'Identifier' && callee.name === 'require')
      .map((call) => call.arguments[0]),
  ].flatMap((node) => stringsIn(node).map(({ text }) => text));
  return [...new Set(ids)].filter((id) => !['require', 'exports', 'module'].includes(id));
}

/** A UMD script asks about `module` or `exports`, most often in its first lines, so the rest goes unread. */
function hasCommonJsBranch(code: string): boolean {
  let followsTypeof = false;
  try {
    for (const { type, start, end } of tokenizer(code, { ecmaVersion: 'latest' })) {
      if (followsTypeof && ['module', 'exports'].includes(code.slice(start, end))) return true;
      followsTypeof = type.keyword === 'typeof' || (followsTypeof && type.label === '(');
    }
  } catch {
    // The parser will fail there too.
  }
  return false;
}
