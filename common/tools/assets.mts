import { dirname, join, resolve } from 'node:path';
import { assetUrl } from './asset-url.mjs';
import type { Inputs } from './inputs.mjs';
import { isFile, isOwn, relativePath, staticDir } from './paths.mjs';

/**
 * Publishes the file that a relative URL points at, and returns its new URL. Other URLs come back
 * as they are. `referrers` are the files that the URL may be relative to, the likeliest first.
 */
export function publishAsset(url: string, referrers: string[], inputs: Inputs): string {
  if (/^([a-z][\w+.-]*:|[/#?]|$)|\$\{/i.test(url)) return url;
  const path = decodePath(url.replace(/[?#].*/, ''));
  const candidates = referrers.map((referrer) => resolve(dirname(referrer), path));
  const file = candidates.find(isFile);
  if (file) {
    inputs.track(file);
    return assetUrl(file, inputs) + (/#.*/.exec(url)?.[0] ?? '');
  }
  if (!url.startsWith('.') || !isOwn(referrers[0]) || isFile(join(staticDir, path))) return url;
  inputs.track(candidates[0]);
  throw new Error(`${relativePath(referrers[0])} links to ${url}, which does not exist.`);
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
