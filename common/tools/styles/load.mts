import postcss from 'postcss';
import type { AcceptedPlugin, Root } from 'postcss';
import atImport from 'postcss-import';
// @if postcss or cssnext
import config from '../../postcss.config.mjs';
import { isOwn } from '../paths.mjs';
// @endif
import type { Inputs } from '../inputs.mjs';
// @if preprocessors
import { preprocess } from './preprocess.mjs';
// @endif
import { publishUrls } from './urls.mjs';

/** Turns a stylesheet into plain CSS that stands alone: imports inlined, linked files published. */
export async function loadStylesheet(file: string, inputs: Inputs): Promise<Root> {
  const plugins: AcceptedPlugin[] = [atImport({ load: (imported) => inputs.read(imported) })];
  // @if postcss or cssnext
  if (isOwn(file)) plugins.push(...config.plugins);
  // @endif
  const source: { css: string; map?: object } = { css: inputs.read(file) };
  // @if preprocessors
  if (!file.endsWith('.css')) Object.assign(source, await preprocess(source.css, file, inputs));
  // @endif
  const map = { prev: source.map ?? false };
  const result = await postcss(plugins).process(postcss.parse(source.css, { from: file, map }), {
    from: file,
    map: false,
  });
  for (const warning of result.warnings()) console.warn(warning.toString());
  publishUrls(result.root, file, inputs);
  return result.root;
}
