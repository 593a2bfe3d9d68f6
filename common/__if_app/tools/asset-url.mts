import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import type { Inputs } from './inputs.mjs';

/** Relative to the page's base, and named after the contents, so that it can be cached for ever. */
export function assetUrl(file: string, inputs: Inputs): string {
  const { name, ext } = parse(file);
  const hash = createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 10);
  const url = `assets/${name.replace(/[^\w-]/g, '-')}-${hash}${ext}`;
  inputs.assets.set(url, file);
  return url;
}
