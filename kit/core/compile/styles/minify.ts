// A trip to esbuild's process costs more than minifying a small stylesheet, so plain ones go together.
import { setImmediate } from 'node:timers/promises';

let batch: { sheets: string[]; results: Promise<Map<number, string>> } | undefined;
let lastBatch: Promise<unknown> = Promise.resolve();

async function transform(css: string, hasMap = false): Promise<string> {
  const esbuild = await import('esbuild');
  const { code } = await esbuild.transform(css, {
    loader: 'css',
    minify: true,
    charset: 'utf8',
    sourcemap: hasMap && 'inline',
  });
  return code.trimEnd();
}

/** A block of its own keeps each one's rules from being merged with another's. An empty one is dropped. */
async function transformTogether(sheets: string[]): Promise<Map<number, string>> {
  const blocks = sheets.map((css, index) => `@media sheet${index}{${css}\n}`);
  const output = await transform(blocks.join('\n'));
  return new Map(
    [...output.matchAll(/@media sheet(\d+)\{([^@]*)\}/g)].map(([, index, css]) => [+index, css]),
  );
}

/** Flat rules alone, with nothing in which a brace could hide, and no bracket left open. */
function isPlain(css: string): boolean {
  if (/[@\\'"<[\]]|\/\*/.test(css) || !/^([^{};]+\{[^{}]*\})*$/.test(css.trim())) return false;
  return !/[()]/.test(css.replace(/\([^(){}]*(\([^(){}]*\)[^(){}]*)*\)/g, ''));
}

export async function minifyCss(css: string, hasMap: boolean): Promise<string> {
  if (hasMap || !isPlain(css)) return transform(css, hasMap);
  if (!batch) {
    const sheets: string[] = [];
    const results = lastBatch
      .then(() => setImmediate())
      .then(() => {
        batch = undefined;
        return transformTogether(sheets);
      });
    batch = { sheets, results };
    lastBatch = results.catch(() => undefined);
  }
  const index = batch.sheets.push(css) - 1;
  return (await batch.results).get(index) ?? '';
}
