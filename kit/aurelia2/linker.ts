// Aurelia 2 has no loader: its conventions package turns views into modules, and pairs them with classes.
import { extname } from 'node:path';
import { insertion } from '../core/compile/edits.ts';
import { needsCompiling } from '../core/compile/scripts/compile.ts';
import { compileStylesheet } from '../core/compile/styles/compile.ts';
import { foreignEdits } from '../core/link/foreign.ts';
import type { Linker } from '../core/link/options.ts';
import { runtimeFile } from '../core/project/kit.ts';
import { keepingImports } from './convention-imports.ts';
import { applyConventions } from './conventions.ts';
import { shadowDefaultFile, viewModule } from './view-module.ts';

export const aurelia2Linker: Linker = {
  prepareScript: (source, file, { project }) =>
    /\bclass\b/.test(source)
      ? keepingImports(project, source, (shown) => applyConventions(project, file, shown))
      : { code: source },
  async linkScript(syntax, { project }, { hot }) {
    if (!needsCompiling(project, syntax.file)) return foreignEdits(project, syntax);
    // Otherwise the view that imports this script would take the update.
    return hot
      ? [insertion(syntax.code.length, `\n;${hot}?.accept(() => location.reload());`)]
      : [];
  },
  moduleIdsOf: () => [],
  textModule: async (file, inputs, options) =>
    extname(file) === '.html'
      ? viewModule(file, inputs, options)
      : `export default ${JSON.stringify((await compileStylesheet(file, inputs, options)).css)};`,
  runtimeFiles: ({ settings }, isHot) => [
    ...(isHot ? [runtimeFile('aurelia2/hot')] : []),
    ...(settings.shadowDom ? [shadowDefaultFile()] : []),
  ],
  impliedPackages: ['aurelia', '@aurelia/kernel', '@aurelia/runtime-html'],
  setupStatements: () => [],
  startStatements: () => [],
};
