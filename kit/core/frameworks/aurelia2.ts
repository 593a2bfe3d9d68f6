// Aurelia 2 has no loader: its conventions package turns views into modules, and pairs them with classes.
import { extname } from 'node:path';
import { withSlashes } from '../files.ts';
import type { Inputs } from '../inputs.ts';
import { runtimeFile } from '../kit.ts';
import type { LinkOptions } from '../link/options.ts';
import { findTarget } from '../link/registry.ts';
import type { Project } from '../project.ts';
import { idOf } from '../resolve/ids.ts';
import type { Script } from '../scripts/compile.ts';
import { asCommonJs } from '../scripts/foreign.ts';
import { compileStylesheet } from '../styles/compile.ts';
import { pairedStylesheets } from '../views/classes.ts';
import { compileView } from '../views/compile.ts';
import type { Framework } from './framework.ts';

interface Conventions {
  preprocess(
    unit: { path: string; contents: string },
    options: object,
  ): { code: string; map: object } | undefined;
}

const json = JSON.stringify;

export const aurelia2: Framework = {
  decorators: 'standard',
  decoratorHelpers: ['_apply_decs_2203_r', '_identity', '_to_property_key'],
  readsClassNames: false,
  pairsStylesheets: true,
  prepareScript,
  async linkScript(code, file, { project }, { hot }) {
    if (!project.isOwn(file)) return asCommonJs(project, code, file);
    // Otherwise the view that imports this script would take the update.
    return hot && `${code}\n;${hot}?.accept(() => location.reload());`;
  },
  textModule: async (file, inputs, options) =>
    extname(file) === '.html'
      ? viewModule(file, inputs, options)
      : `export default ${json((await compileStylesheet(file, inputs, options)).css)};`,
  runtimeFiles: (_, isHot) => (isHot ? [runtimeFile('aurelia2/hot')] : []),
  impliedPackages: ['aurelia', '@aurelia/kernel', '@aurelia/runtime-html'],
  setupStatements: () => [],
  startStatements: () => [],
};

function applyConventions(
  project: Project,
  file: string,
  contents: string,
  options: object = {},
): { code: string; map: object } | undefined {
  const { preprocess } = project.load<Conventions>('@aurelia/plugin-conventions', 'Aurelia 2');
  return preprocess({ path: withSlashes(file), contents }, { hmr: false, ...options });
}

function prepareScript(source: string, file: string, { project }: Inputs): Script {
  const result = /\bclass\b/.test(source) ? applyConventions(project, file, source) : undefined;
  return result ? { code: result.code, map: json(result.map) } : { code: source };
}

async function viewModule(file: string, inputs: Inputs, options: LinkOptions): Promise<string> {
  const { project } = inputs;
  const { html, requests } = await compileView(file, inputs, options);
  // The bundler would blame the module that is made here, and name no line.
  for (const id of requests) findTarget(project, { id }, file, options);
  // The view changes when one of these comes or goes.
  for (const stylesheet of pairedStylesheets(file)) inputs.track(stylesheet);
  const id = idOf(project, file);
  const { code } = applyConventions(project, file, html, {
    stringModuleWrap: (stylesheet: string) => `text!${stylesheet}`,
    // By this mark, runtime/aurelia2/hot finds the elements that have the view.
    transformHtml: (template: string) =>
      options.hot ? `${template}<!--aurelia-kit ${encodeURI(id)}-->` : template,
  })!;
  if (!options.hot) return code;
  // All that the view says about its element, apart from the markup and what that uses.
  const outline = code.match(/^export const (?!template|dependencies).*/gm)!.join();
  return `${code}\naureliaHot.view(${json(encodeURI(id))}, { template, dependencies, outline: ${json(outline)} });\n${options.hot}.accept();`;
}
