import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

export const scheme = 'app';
const host = 'bundle';
export const startUrl = `${scheme}://${host}/`;

const policy = [
  "default-src 'self'",
  "connect-src 'self'",
  // Aurelia adds stylesheets inline.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Chromium recognises other images, fonts and media by their contents. */
const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

/** A custom scheme's origin is "null", like that of a file, so it cannot be compared. */
export function isAppUrl(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const parsed = new URL(url);
  return parsed.protocol === `${scheme}:` && parsed.host === host;
}

/** Answers with a file from the folder, or with the page for one of the app's routes. */
export async function respond(folder: string, request: Request): Promise<Response> {
  const path = safePath(request.url);
  if (path === undefined) return new Response(null, { status: 400 });
  const isRoute = !extname(path) || request.headers.get('accept')?.includes('text/html');

  for (const candidate of isRoute ? [path, 'index.html'] : [path]) {
    const body = await readFile(join(folder, candidate)).catch(() => undefined);
    if (!body) continue;
    const type = contentTypes[extname(candidate).toLowerCase()] ?? 'application/octet-stream';
    return new Response(new Uint8Array(body), {
      headers: { 'content-type': type, 'content-security-policy': policy },
    });
  }
  return new Response(null, { status: 404 });
}

function safePath(url: string): string | undefined {
  try {
    const path = decodeURIComponent(new URL(url).pathname);
    // Decoding can bring back a ".." that the URL parser did not see.
    return isAppUrl(url) && !/[/\\]\.\.[. ]*([/\\]|$)/.test(path) ? path : undefined;
  } catch {
    return undefined;
  }
}
