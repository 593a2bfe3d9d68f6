// Scripts that are neither ES modules nor CommonJS: AMD modules, and classic scripts with a shim.
import { createDefine } from '../../runtime/inline/define.ts';
import { shimmedExports } from '../../runtime/inline/interop.ts';
import { wrappingEdits } from '../compile/edits.ts';
import type { Edit, Wrapper } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { perProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { Shim } from '../project/settings.ts';
import { amdDependenciesOf } from '../read/amd.ts';
import { hasModuleSyntax } from '../read/imports.ts';
import type { Syntax } from '../read/syntax.ts';
import { resolveId } from '../resolve/ids.ts';
import { resolveImport } from './specifiers.ts';

const json = JSON.stringify;

/** Gives the expression that loads a module. */
type Load = (request: string) => string;

const shimsOf = perProject(
  (project) =>
    new Map(
      Object.entries(project.settings.shims ?? {}).map(([id, shim]) => [
        resolveId(project, id, project.layout.pageFile),
        shim,
      ]),
    ),
);

/** What makes CommonJS of the script. Nothing, if it needs no change. */
export function foreignWrapper(
  project: Project,
  syntax: Syntax,
  load: Load = (request) => `require(${json(request)})`,
): Wrapper | undefined {
  const dependencies = amdDependenciesOf(syntax);
  const shim = shimsOf(project).get(syntax.file);
  if ((!dependencies && !shim) || hasModuleSyntax(syntax) || syntax.failure) return undefined;
  const table = dependencies
    ?.filter((request) => resolveImport(project, request, syntax.file))
    .map((request) => `${json(request)}: () => ${load(request)}`);
  const define = table
    ? `var define = ${inlineCall(createDefine, 'module', `{ ${table.join(', ')} }`)};`
    : '';
  const { before, after } = shim ? shimWrapper(shim, syntax, load) : { before: '', after: '' };
  return { before: define + before, after };
}

export function foreignEdits(project: Project, syntax: Syntax): Edit[] {
  return wrappingEdits(syntax.code, [foreignWrapper(project, syntax)]);
}

/** Runs a classic script after what it needs, with its declarations as globals. */
function shimWrapper({ deps = [], exports }: Shim, syntax: Syntax, load: Load): Wrapper {
  const loads = deps.map(
    (id) => `${id === 'jquery' ? 'globalThis.jQuery ??= globalThis.$ ??= ' : ''}${load(id)};`,
  );
  const globals = exports
    ? syntax.topLevelNames.map((name) => `globalThis.${name} ??= ${name};`)
    : [];
  const result = exports
    ? `module.exports = ${inlineCall(shimmedExports, 'module.exports', json(exports.split('.')))};`
    : '';
  return {
    before: `${loads.join(' ')} (function () { `,
    after: `\n;${globals.join(' ')}}).call(globalThis); ${result}`,
  };
}
