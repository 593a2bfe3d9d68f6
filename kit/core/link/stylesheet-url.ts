// A stylesheet whose address a script asks for, as a theme switcher does.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import postcss from 'postcss';
import { assetUrl } from '../compile/assets.ts';
import { rewriteUrls } from '../compile/styles/urls.ts';
import type { Inputs } from '../project/inputs.ts';
import type { LinkOptions } from './options.ts';
import { stylesheetOf } from './stylesheets.ts';

/** Publishes it compiled, as a file. */
export async function stylesheetUrl(
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const { project } = inputs;
  const root = postcss.parse((await stylesheetOf(file, inputs, options)).css, { map: false });
  // Its addresses are from the page, and the file lies a folder below that.
  rewriteUrls(root, (url) => (/^([a-z][\w+.-]*:|[/#]|$)/i.test(url) ? url : `../${url}`));
  const css = root.toString();
  const hash = createHash('sha256').update(css).digest('hex').slice(0, 16);
  const compiled = join(project.layout.cacheDir, hash, `${parse(file).name}.css`);
  mkdirSync(dirname(compiled), { recursive: true });
  writeFileSync(compiled, css);
  const url = assetUrl(compiled, inputs);
  // Its sources are watched instead.
  inputs.files.delete(compiled);
  return url;
}
