// What scripts that were written for webpack do with `require`.
import { dirname, resolve } from 'node:path';
import type { CallExpression } from 'acorn';
import { contextOf } from '../../runtime/inline/interop.ts';
import { insertion, replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { isFolder, isText, pathFrom, scriptPattern, withSlashes } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { placeOf } from '../project/unresolved.ts';
import { requiresOf } from '../read/imports.ts';
import { nameOf, stringOf } from '../read/nodes.ts';
import type { Syntax } from '../read/syntax.ts';
import { locationsOf } from '../resolve/locations.ts';
import type { LinkOptions } from './options.ts';
import { parseVirtual, resolveImport } from './specifiers.ts';
import { HoistedRequires } from './unbundled.ts';

const json = JSON.stringify;

/** By its version, a loader gave `require` the value, or an object with it as `default`. Both must work. */
export function defaultEdits(project: Project, syntax: Syntax): Edit[] {
  if (!/['"`]\s*\)\s*\.default\b/.test(syntax.code)) return [];
  if (!project.isOwn(syntax.file) && !/-loader|\.html['"`]/.test(syntax.code)) return [];
  return requiresOf(syntax).flatMap(({ call, specifier }) => {
    const member = syntax.parentOf(call)!;
    if (member.type !== 'MemberExpression' || nameOf(member) !== 'default') return [];
    const target = resolveImport(project, specifier.text, syntax.file, 'require');
    const { kind = '', argument = '' } = parseVirtual(target ?? '') ?? {};
    return ['url', 'raw', 'inline', 'worker'].includes(kind) ||
      (kind === 'value' && isText(argument))
      ? replacement(syntax.code, { start: call.end, end: member.end }, '')
      : [];
  });
}

/** Writes out the table of modules that each `require.context()` stands for. */
export function contextEdits(syntax: Syntax, inputs: Inputs, options: LinkOptions): Edit[] {
  if (options.hasContexts || !/\brequire\s*\.\s*context\b/.test(syntax.code)) return [];
  const hoisted = new HoistedRequires('Context');
  const load = (file: string): string =>
    options.isBundled ? `require(${json(file)})` : hoisted.expressionFor(file);
  const edits = syntax.nodes('CallExpression').flatMap((call) => {
    const { callee } = call;
    const isContext =
      callee.type === 'MemberExpression' &&
      nameOf(callee) === 'context' &&
      syntax.isGlobal(callee.object, 'require');
    const files = isContext && filesOfContext(call, syntax.file, inputs);
    if (!files) return [];
    const table = files.map(([key, file]) => `${json(key)}: () => ${load(withSlashes(file))}`);
    return replacement(syntax.code, call, inlineCall(contextOf, `{ ${table.join(', ')} }`));
  });
  return edits.length > 0
    ? [...edits, insertion(syntax.code.length, `\n;${hoisted.statements.join('\n')}`)]
    : [];
}

/** Each key, with its file. As in webpack, a script also has a key with no ending. */
function filesOfContext(
  { arguments: args }: CallExpression,
  script: string,
  inputs: Inputs,
): string[][] | undefined {
  const { project } = inputs;
  const request = stringOf(args[0])?.text;
  const [isDeep = true, pattern = /^\.\/.*$/, mode = 'sync'] = args
    .slice(1)
    .map((node) => (node.type === 'Literal' ? node.value : null));
  const folder =
    request &&
    [resolve(dirname(script), request), ...locationsOf(project, request, script)].find(isFolder);
  if (!folder || typeof isDeep !== 'boolean' || !(pattern instanceof RegExp) || mode !== 'sync') {
    // A package tends to ask first whether there is such a function.
    if (!project.isOwn(script)) return undefined;
    throw new Error(
      `${placeOf(project, script, 'require.context')} has a require.context() that the kit cannot follow. Write out a folder that exists, true or false, and a pattern; or import each file.`,
    );
  }
  return inputs
    .list(folder)
    .filter((file) => (isDeep || dirname(file) === folder) && !file.endsWith('.d.ts'))
    .flatMap((file) => {
      const key = `./${pathFrom(folder, file)}`;
      return [...new Set([key.replace(scriptPattern, ''), key])]
        .filter((each) => each.search(pattern) >= 0)
        .map((each) => [each, file]);
    });
}
