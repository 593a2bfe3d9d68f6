// Lets a bundler that knows CommonJS take in an AMD module.
import type { Program } from 'acorn';
import { callsOf, declaredNames, hasModuleSyntax, stringsIn } from './syntax.ts';

/** A script that asks about `module` or `exports` has a CommonJS branch, and will take it. */
export function mayBeAmd(code: string): boolean {
  return (
    /(?<![.\w$])define\s*\(\s*(['"[{(]|function\b|[\w$]+\s*\))/.test(code) &&
    !/\btypeof\s*\(?\s*(module|exports)\b/.test(code)
  );
}

/** What the script asks of `define`, if it is an AMD module. */
export function amdDependencies(program: Program): string[] | undefined {
  const definitions = callsOf(program, 'define');
  if (
    definitions.length === 0 ||
    hasModuleSyntax(program) ||
    declaredNames(program).includes('define')
  )
    return undefined;
  const ids = [
    ...definitions.flatMap((call) =>
      stringsIn(call.arguments.find(({ type }) => type === 'ArrayExpression')),
    ),
    ...callsOf(program, 'require').flatMap((call) => stringsIn(call.arguments[0])),
  ].map(({ text }) => text);
  return [...new Set(ids)].filter((id) => !['require', 'exports', 'module'].includes(id));
}

/** One line that gives the script a `define` of its own, over these dependencies. */
export function localDefine(dependencies: string[]): string {
  const table = dependencies.map(
    (id) => `${JSON.stringify(id)}: () => require(${JSON.stringify(id)})`,
  );
  return `var define = ((table) => Object.assign((...args) => {
    const factory = args.pop();
    const get = (id) => {
      if (id in table) return table[id]();
      throw new Error('An AMD module asked for ' + id + ', which is not in the app.');
    };
    const load = (ids, then) => typeof ids === 'string' ? get(ids) : void Promise.resolve().then(() => then?.(...ids.map(get)));
    const given = { require: load, exports: module.exports, module: Object.assign(module, { config: () => ({}) }) };
    const ids = args.find(Array.isArray) ?? Object.keys(given);
    const value = typeof factory === 'function' ? factory.apply(module.exports, ids.map((id) => given[id] ?? get(id))) : factory;
    if (value !== undefined) module.exports = value;
    if (typeof args[0] === 'string') table[args[0]] = () => value;
  }, { amd: {} }))({ ${table.join(', ')} });`.replace(/\n\s*/g, ' ');
}
