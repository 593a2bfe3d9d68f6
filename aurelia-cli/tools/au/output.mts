import { existsSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { outputDir, pageFile, staticDir } from '../paths.mjs';
import { readText } from '../read-text.mjs';

export async function clean(): Promise<void> {
  await rm(outputDir, { recursive: true, force: true });
}

export async function copyStatic(): Promise<void> {
  if (existsSync(staticDir)) await cp(staticDir, outputDir, { recursive: true, dereference: true });
}

/** index.html, with these tags at the end of its head. */
export function renderPage(tags: string[]): string {
  const page = readText(pageFile);
  const headEnd = page.search(/<\/head>/i);
  if (headEnd < 0) throw new Error('index.html needs a </head>: the scripts go before it.');
  return page.slice(0, headEnd) + tags.map((tag) => `  ${tag}\n  `).join('') + page.slice(headEnd);
}
