// Aurelia 2 has no loader: its conventions package turns views into modules, and pairs them with classes.
import { extname } from 'node:path';
import { runtimeFile } from '../core/project/kit.ts';
import { asCommonJs } from '../core/link/foreign.ts';
import { compileStylesheet } from '../core/compile/styles/compile.ts';
import { shadowDefaultFile, viewModule } from './view-module.ts';
import { keepingImports } from './convention-imports.ts';
import { applyConventions } from './conventions.ts';
import type { Framework } from '../core/project/framework.ts';

export const aurelia2: Framework = {
  decorators: 'standard',
  decoratorHelpers: ['_apply_decs_2311', '_identity', '_to_property_key'],
  readsClassNames: true,
  pairsStylesheets: true,
  bindsClassCollections: true,
  prepareScript: (source, file, { project }) =>
    /\bclass\b/.test(source)
      ? keepingImports(project, source, (shown) => applyConventions(project, file, shown))
      : { code: source },
  async linkScript(code, file, { project }, { hot }) {
    if (!project.isOwn(file)) return asCommonJs(project, code, file);
    // Otherwise the view that imports this script would take the update.
    return hot && `${code}\n;${hot}?.accept(() => location.reload());`;
  },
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
