// A CommonJS chunk from Rolldown, as an AMD module.
import { applyEdits } from '../../core/compile/edits.ts';
import { inlineCall } from '../../core/compile/inline-call.ts';
import { requiresOf } from '../../core/read/imports.ts';
import { isFunction } from '../../core/read/nodes.ts';
import type { Span } from '../../core/read/nodes.ts';
import { provenanceOf } from '../../core/read/provenance.ts';
import { Syntax } from '../../core/read/syntax.ts';
import { chunkLoader } from '../../runtime/inline/amd-chunks.ts';
import type { Chunk } from './link.ts';

const json = JSON.stringify;

export const stemOf = (fileName: string): string => fileName.replace(/\.js$/, '');
export const amdId = (fileName: string): string => `__chunks/${stemOf(fileName)}`;

/** Gives CommonJS code its `require`. With `define` hidden, a UMD package takes its CommonJS branch. */
export function opening({ fileName, imports, dynamicImports }: Chunk, chunks: Chunk[]): string {
  const all = [...imports, ...dynamicImports];
  const isChunk = (id: string): boolean => chunks.some((chunk) => chunk.fileName === id);
  const ids = all.map((id) => (isChunk(id) ? amdId(id) : id));
  const requests = all.map((id) => (isChunk(id) ? `./${id}` : id));
  const needs = all.map((id) => filesNeededBy(id, chunks).map(amdId));
  const load = `,__load=${inlineCall(chunkLoader, '__amd', json(ids), json(needs), '__deps')}`;
  return (
    `define(${json(amdId(fileName))},${json(['require', 'exports', 'module', ...ids.slice(0, imports.length)])},function(__amd,exports,module,...__deps){` +
    `var define,require=(id)=>__deps[${json(requests)}.indexOf(id)]${dynamicImports.length > 0 ? load : ''};(function(){`
  );
}

/** A chunk, and all that must be there before it runs. */
function filesNeededBy(fileName: string, chunks: Chunk[]): string[] {
  const named = (name: string): Chunk[] => chunks.filter((chunk) => chunk.fileName === name);
  const needed = new Set(named(fileName));
  for (const { imports } of needed) for (const each of imports.flatMap(named)) needed.add(each);
  return [...needed].map((chunk) => chunk.fileName);
}

/** In CommonJS, `import()` has become a `require` after a promise. That promise now fetches the chunk. */
export function body({ code, fileName, imports, dynamicImports }: Chunk): string {
  const late = dynamicImports.length > 0 ? lateRequiresOf(new Syntax(code, fileName)) : [];
  const edits = late.flatMap(({ request, start, end }) => {
    const index = [...imports, ...dynamicImports].indexOf(request.replace(/^\.\//, ''));
    // At the same length, the source map holds.
    return index < imports.length
      ? []
      : { start, end, text: `__load(${index})`.padEnd(end - start) };
  });
  return `${applyEdits(code, edits)}\n})();`;
}

/** Each `Promise.resolve().then(() => require(request))`, with the place of its promise. */
function lateRequiresOf(syntax: Syntax): (Span & { request: string })[] {
  return requiresOf(syntax).flatMap(({ specifier, call }) => {
    const callback = [...syntax.ancestorsOf(call)].find(isFunction);
    const then = callback && syntax.parentOf(callback);
    if (then?.type !== 'CallExpression' || then.callee.type !== 'MemberExpression') return [];
    const promise = then.callee.object;
    const { root, steps } = provenanceOf(syntax, then.callee);
    const isLate =
      root.kind === 'global' && [root.name, ...steps].join() === 'Promise,resolve,(),then';
    return isLate ? { request: specifier.text, start: promise.start, end: promise.end } : [];
  });
}
