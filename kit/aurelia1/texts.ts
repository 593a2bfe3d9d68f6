// Views and stylesheets as modules.
import { compileView } from '../core/compile/views/compile.ts';
import type { LinkOptions } from '../core/link/options.ts';
import { stylesheetOf } from '../core/link/stylesheets.ts';
import { findTarget } from '../core/link/targets.ts';
import { isText, stylesheetPattern } from '../core/project/files.ts';
import type { Inputs } from '../core/project/inputs.ts';
import { idOf } from '../core/resolve/ids.ts';
import { entries, entry, linkAlias, linkFile, loaderOf } from './registry.ts';
import type { Registration } from './registry.ts';

const json = JSON.stringify;

/** The mark by which runtime/hot-styles finds the rules in the page. At the end, it moves no line. */
function marked(css: string, id: string): string {
  return `${css}\n/* aurelia-kit ${id.replaceAll('*/', '')} */`;
}

export interface LinkedText {
  /** Statements that register what a view names. */
  links: string[];
  /** The code of the file's text, and of its own stylesheet's, by id. */
  texts: Registration[];
}

/** A view or a stylesheet that Aurelia loads as text. */
export async function linkText(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<LinkedText> {
  const { project } = inputs;
  const id = idOf(project, file);
  if (!file.endsWith('.html')) {
    const { css } = await stylesheetOf(file, inputs, options);
    return { links: [], texts: [[id, json(options.hot ? marked(css, id) : css)]] };
  }

  const { html, requests } =
    options.compiled?.view(file, inputs) ?? (await compileView(file, inputs, options));
  const { links, texts }: LinkedText = { links: [], texts: [] };
  const loaders: Registration[] = [];
  for (const request of requests) {
    const target = findTarget(inputs, { id: request }, file, options);
    if (!target) continue;
    // Fewer modules build sooner, load sooner and compress better.
    if (stylesheetPattern.test(target) && target.replace(/\w+$/, 'html') === file)
      texts.push(...(await linkText(target, inputs, options)).texts);
    else if (!options.isRegistered?.(target)) {
      if (isText(target) || options.hot || !options.isBundled)
        links.push(linkFile(project, target, options));
      else loaders.push([idOf(project, target), loaderOf(project, target, options)]);
    }
    links.push(linkAlias(project, request, file, target));
  }
  return { links: [entries(loaders), ...links], texts: [[id, json(html)], ...texts] };
}

/** Registers such a file, and what it names. */
export async function textStatements(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const { links, texts } = await linkText(file, inputs, options);
  // A view that is saved renders at once, so its stylesheet goes first.
  const registrations = texts
    .toReversed()
    .map(([id, code]) =>
      options.hot ? `aureliaHot.text(${json(id)}, ${code});` : `${entry(id)} = ${code};`,
    );
  return [...links, ...registrations].join('\n');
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
