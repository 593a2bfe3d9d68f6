// Views and stylesheets as modules.
import type { Inputs } from '../inputs.ts';
import { idOf } from '../resolve/ids.ts';
import { compileStylesheet, importExpression } from '../styles/compile.ts';
import type { Stylesheet } from '../styles/compile.ts';
import { compileView } from '../views/compile.ts';
import type { LinkOptions } from './options.ts';
import { entry, findTarget, linkAlias, linkFile } from './registry.ts';

const json = JSON.stringify;

async function stylesheetOf(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<Stylesheet> {
  return options.compiled?.stylesheet(file, inputs) ?? compileStylesheet(file, inputs, options);
}

/** The mark by which runtime/hot-styles finds the rules in the page. At the end, it moves no line. */
function marked(css: string, id: string): string {
  return `${css}\n/* aurelia-kit ${id.replaceAll('*/', '')} */`;
}

/** Registers a view or a stylesheet that Aurelia loads as text, and what the view names. */
export async function textStatements(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const { project } = inputs;
  const id = idOf(project, file);
  const register = (text: string): string =>
    options.hot ? `aureliaHot.text(${json(id)}, ${json(text)});` : `${entry(id)} = ${json(text)};`;
  if (!file.endsWith('.html')) {
    const { css } = await stylesheetOf(file, inputs, options);
    return register(options.hot ? marked(css, id) : css);
  }

  const { html, requests } =
    options.compiled?.view(file, inputs) ?? (await compileView(file, inputs, options));
  const lines = [];
  for (const request of requests) {
    const target = findTarget(project, { id: request }, file, options);
    if (!target) continue;
    // A component as one module, not three, builds sooner and compresses better.
    if (
      isOneModule(options) &&
      target !== file &&
      /(css|sass|less|styl)$/.test(target) &&
      target.replace(/\w+$/, 'html') === file
    )
      lines.push(await textStatements(target, inputs, options));
    else if (!options.isRegistered?.(target)) lines.push(linkFile(project, target, options));
    lines.push(linkAlias(project, request, file, target));
  }
  return [...lines, register(html)].join('\n');
}

export function isOneModule({ isBundled, hot }: LinkOptions): boolean {
  return isBundled && !hot;
}

export async function textModule(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  return [
    await textStatements(file, inputs, options),
    `export default ${entry(idOf(inputs.project, file))};`,
    options.hot ? `${options.hot}.accept();` : '',
  ].join('\n');
}

/** The module for a stylesheet that a script imports. */
export async function styleModule(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const stylesheet = await stylesheetOf(file, inputs, options);
  if (!options.hot) return `export default ${importExpression(stylesheet)};`;
  const id = `import ${idOf(inputs.project, file)}`;
  const names = Object.fromEntries(stylesheet.names ?? []);
  return `export default aureliaHot.style(${json(id)}, ${json(stylesheet.css)}, ${json(names)}, ${!options.isForViewsAlone?.(file)});\n${options.hot}.accept();`;
}
