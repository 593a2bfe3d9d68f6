import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Readable } from 'node:stream';

export const scheme = 'app';
const host = 'bundle';
export const startUrl = `${scheme}://${host}/`;

const policy = [
  "default-src 'self' blob:",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "connect-src 'self' blob: data:",
  // Aurelia adds stylesheets inline.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self' blob: data:",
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
  const page = join(folder, 'index.html');
  const html = await readFile(page, 'utf8').catch(() => '');
  // A build for a site's subfolder links to its files by that folder.
  const base = /<base href="(\/[^"]*)"/.exec(html)?.[1] ?? '/';
  const file = join(folder, path.startsWith(base) ? path.slice(base.length) : path);
  const isRoute = !extname(path) || request.headers.get('accept')?.includes('text/html');

  for (const candidate of isRoute ? [file, page] : [file]) {
    const found = await stat(candidate).catch(() => undefined);
    if (found?.isFile()) return sendFile(candidate, found.size, request.headers.get('range'));
  }
  return new Response(null, { status: 404 });
}

/** Sends the whole file, or the range that seeking in a sound or a video asks for. */
function sendFile(file: string, size: number, range: string | null): Response {
  const headers = new Headers({
    'content-type': contentTypes[extname(file).toLowerCase()] ?? 'application/octet-stream',
    'content-security-policy': policy,
    'accept-ranges': 'bytes',
  });
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(range ?? '') ?? [];
  // With no first byte, the range counts from the end.
  const start = from ? Number(from) : to ? Math.max(size - Number(to), 0) : 0;
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  if (from || to) {
    headers.set('content-range', `bytes ${start > end ? '*' : `${start}-${end}`}/${size}`);
    if (start > end) return new Response(null, { status: 416, headers });
  }
  headers.set('content-length', String(end - start + 1));
  const body = size > 0 ? Readable.toWeb(createReadStream(file, { start, end })) : null;
  return new Response(body as ReadableStream | null, { status: from || to ? 206 : 200, headers });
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
