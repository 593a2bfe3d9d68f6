// CommonJS, for a dev server that sends the browser each module as it is.
import { asDefault, asRequired } from '../../runtime/inline/interop.ts';
import { replacement } from '../compile/edits.ts';
import type { Edit, Wrapper } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import type { Project } from '../project/project.ts';
import { requiresOf } from '../read/imports.ts';
import type { Syntax } from '../read/syntax.ts';
import { refuseUnknownLoaders } from './loaders.ts';
import { resolveImport } from './specifiers.ts';

const json = JSON.stringify;

/** Turns each `require` of one script into an import. */
export class HoistedRequires {
  readonly #requests: string[] = [];
  readonly #suffix: string;

  /** Two of these in one script need different suffixes. */
  constructor(suffix = '') {
    this.#suffix = suffix;
  }

  /** The expression that takes the place of `require(request)`. */
  expressionFor(request: string): string {
    return `aureliaRequired${this.#suffix}${this.#requests.push(request) - 1}()`;
  }

  get statements(): string[] {
    return this.#requests.map((request, index) => {
      const id = this.#suffix + index;
      return (
        `import * as aureliaImported${id} from ${json(request)}; ` +
        `function aureliaRequired${id}() { return ${inlineCall(asRequired, `aureliaImported${id}`)}; }`
      );
    });
  }
}

export function requireEdits(project: Project, syntax: Syntax, hoisted: HoistedRequires): Edit[] {
  return requiresOf(syntax)
    .filter(({ specifier: { text } }) => {
      refuseUnknownLoaders(project, text, syntax.file);
      return resolveImport(project, text, syntax.file) !== undefined;
    })
    .map(({ call, specifier }) =>
      replacement(syntax.code, call, hoisted.expressionFor(specifier.text)),
    );
}

/** Makes an ES module of a CommonJS script that exports these names. */
export function esModuleWrapper(names: string[]): Wrapper {
  const exported = names
    .filter((name) => name !== 'default')
    .map(
      (name, index) =>
        `const aureliaExport${index} = module.exports[${json(name)}]; export { aureliaExport${index} as ${json(name)} };`,
    );
  return {
    before: 'const module = { exports: {} }; (function (module, exports) { ',
    after: [
      '\n}).call(module.exports, module, module.exports);',
      `export default ${inlineCall(asDefault, 'module.exports')};`,
      ...exported,
    ].join('\n'),
  };
}
