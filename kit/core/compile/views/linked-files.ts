// Linked files that hold addresses themselves.
import { basename, parse } from 'node:path';
import { browsersOf } from '../../project/browsers.ts';
import type { Inputs } from '../../project/inputs.ts';
import { checkJson } from '../../project/json.ts';
import { addressesInCss } from '../../read/css-addresses.ts';
import { isElsewhere, publishAsset, publishContents } from '../assets.ts';
import { applyEdits } from '../edits.ts';
import { loadStylesheet } from '../styles/load.ts';
import { transformCss } from '../styles/minify.ts';
import type { ViewContext } from './context.ts';

/** An address that is relative to the page, as a file in assets/ must write it. */
function fromAssets(url: string): string {
  return isElsewhere(url) || url.startsWith('/') ? url : `../${url}`;
}

/** Its classes keep their names, as nothing renames those of the page. */
export async function publishStylesheet(
  file: string,
  { inputs, minify }: ViewContext,
): Promise<string> {
  const rules = String(await loadStylesheet(file, inputs));
  const css = applyEdits(
    rules,
    addressesInCss(rules).map((address) => ({ ...address, text: fromAssets(address.text) })),
  );
  const isAsWritten = !minify && browsersOf(inputs.project).targets.length === 0;
  const contents = isAsWritten ? css : await transformCss(inputs.project, css, { minify });
  return publishContents(`${parse(file).name}.css`, contents, inputs);
}

/** A web app's manifest: its pictures are files, and its other addresses are the site's. */
export function publishManifest(file: string, inputs: Inputs): string {
  const text = inputs.read(file);
  checkJson(text, file);
  const manifest: unknown = JSON.parse(text, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    if (key === 'src') return fromAssets(publishAsset(value, [file], inputs));
    return /^(start_url|scope|url|action)$/.test(key)
      ? fromAssets(value.replace(/^[?#]/, './$&'))
      : value;
  });
  return publishContents(basename(file), JSON.stringify(manifest), inputs);
}
