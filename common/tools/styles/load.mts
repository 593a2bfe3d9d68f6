import postcss from 'postcss';
import type { AcceptedPlugin, Root } from 'postcss';
import atImport from 'postcss-import';
import type { Inputs } from '../inputs.mjs';
import { publishUrls } from './urls.mjs';

/** Turns a stylesheet into plain CSS that stands alone: imports inlined, linked files published. */
export async function loadStylesheet(file: string, inputs: Inputs): Promise<Root> {
  const plugins: AcceptedPlugin[] = [atImport({ load: (imported) => inputs.read(imported) })];
  const result = await postcss(plugins).process(inputs.read(file), { from: file, map: false });
  for (const warning of result.warnings()) console.warn(warning.toString());
  publishUrls(result.root, file, inputs);
  return result.root;
}
