// The module for a script that imports-loader, exports-loader or expose-loader was to wrap.
import { asDefault, expose } from '../../runtime/inline/interop.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { withSlashes } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import { hasModuleSyntax, requiresOf } from '../read/imports.ts';
import { Syntax } from '../read/syntax.ts';
import type { Wrapping } from './loaders.ts';
import type { LinkOptions } from './options.ts';
import { resolveImport, resolveMissing } from './specifiers.ts';
import { HoistedRequires } from './unbundled.ts';

const json = JSON.stringify;

export function wrappedModule(
  file: string,
  wrapping: Wrapping,
  inputs: Inputs,
  { isBundled }: LinkOptions,
): string {
  const { project } = inputs;
  const hoisted = new HoistedRequires();
  const load = (request: string): string => {
    const target = withSlashes(
      resolveImport(project, request, file, 'require') ?? resolveMissing(project, request, file),
    );
    return isBundled ? `require(${json(target)})` : hoisted.expressionFor(target);
  };
  const isChanged = wrapping.variables.length > 0 || wrapping.exported;
  const exported = isChanged ? runExpression(file, wrapping, inputs, load) : load(file);
  const value = inlineCall(expose, exported, json(wrapping.globals));
  return isBundled
    ? `module.exports = ${value};`
    : `${hoisted.statements.join('\n')}\nexport default ${inlineCall(asDefault, value)};`;
}

/** Runs the script as CommonJS, with its variables, and gives its exports. */
function runExpression(
  file: string,
  { variables, exported }: Wrapping,
  inputs: Inputs,
  load: (request: string) => string,
): string {
  const syntax = new Syntax(inputs.read(file), file);
  if (hasModuleSyntax(syntax))
    throw new Error(
      `${inputs.project.relativePath(file)} is an ES module, so imports-loader and exports-loader cannot wrap it. Import it without them.`,
    );
  const table = requiresOf(syntax).map(
    ({ specifier: { text } }) => `${json(text)}: () => ${load(text)}`,
  );
  const values = new Map([
    ['this', 'aureliaModule.exports'],
    ['module', 'aureliaModule'],
    ['exports', 'aureliaModule.exports'],
    ['define', 'undefined'],
    ['require', `(id) => ({ ${table.join(', ')} })[id]()`],
    ...variables.map(({ name, request, code }) => [name, code ?? load(request!)] as const),
  ]);
  const result = exported ? `aureliaModule.exports = ${exported};` : '';
  const script = `function (${[...values.keys()].slice(1).join(', ')}) {${syntax.code}\n;${result}}`;
  return `((aureliaModule) => ((${script}).call(${[...values.values()].join(', ')}), aureliaModule.exports))({ exports: {} })`;
}
