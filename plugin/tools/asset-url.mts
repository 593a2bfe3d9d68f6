import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Inputs } from './inputs.mjs';

const mediaTypes: Record<string, string> = {
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** A data URL, since a package cannot know where an app would serve a file. */
export function assetUrl(file: string, _inputs: Inputs): string {
  const type = mediaTypes[extname(file).toLowerCase()] ?? 'application/octet-stream';
  return `data:${type};base64,${readFileSync(file, 'base64')}`;
}
