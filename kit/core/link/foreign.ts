// Scripts that are neither ES modules nor CommonJS: AMD modules, and classic scripts with a shim.
import type { Program } from 'acorn';
import { resolveImport } from './specifiers.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { resolveId } from '../resolve/ids.ts';
import type { Shim } from '../project/settings.ts';
import { amdDependencies, localDefine, mayBeAmd } from '../read/amd.ts';
import { declaredNames, hasModuleSyntax, parseScript } from '../read/syntax.ts';

const json = JSON.stringify;

const shimsOf = perProject(
  (project) =>
    new Map(
      Object.entries(project.settings.shims ?? {}).map(([id, shim]) => [
        resolveId(project, id, project.pageFile),
        shim,
      ]),
    ),
);

export function needsAdapting(project: Project, code: string, file: string): boolean {
  return shimsOf(project).has(file) || mayBeAmd(code);
}

/** The script as CommonJS, with its lines where they were. Nothing, if it needs no change. */
export function asCommonJs(project: Project, code: string, file: string): string | undefined {
  const program = needsAdapting(project, code, file) && parseScript(code);
  if (!program || hasModuleSyntax(program)) return undefined;
  const amd = mayBeAmd(code) ? amdDependencies(program) : undefined;
  const shim = shimsOf(project).get(file);
  const define = amd
    ? localDefine(amd.filter((request) => resolveImport(project, request, file)))
    : '';
  if (shim) return define + withShim(code, shim, program);
  return amd && define + code;
}

/** Runs a classic script after what it needs, with its declarations as globals. */
function withShim(code: string, { deps = [], exports }: Shim, program: Program): string {
  const before = deps.map(
    (id) =>
      `${id === 'jquery' ? 'globalThis.jQuery ??= globalThis.$ ??= ' : ''}require(${json(id)});`,
  );
  const globals = exports
    ? declaredNames(program)
        .filter(Boolean)
        .map((name) => `globalThis.${name} ??= ${name};`)
    : [];
  const result = exports
    ? `if (typeof module.exports === 'object' && Object.keys(module.exports).length === 0) module.exports = globalThis.${exports.replaceAll('.', '?.')};`
    : '';
  return `${before.join(' ')} (function () { ${code}\n;${globals.join(' ')}}).call(globalThis); ${result}`;
}
