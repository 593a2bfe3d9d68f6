// Fetches the scripts that Aurelia asks for together, and all that they import, in one request to Vite's
// dev server. An import map then answers each one's usual address, so it stays the module that it was.

// Taken before the app can put a mock in its place.
const { fetch } = globalThis;

/** The addresses that the page has resolved, which a later import map may not name. */
const known = new Set<string>();
/** Small enough that the page takes in one batch while the server compiles the next. */
const batchSize = 40;
let latest: { urls: string[]; isSent: boolean; mapped: Promise<void> } | undefined;

function addImportMap(imports: Record<string, string>): void {
  const map = document.createElement('script');
  map.type = 'importmap';
  map.textContent = JSON.stringify({ imports });
  document.head.appendChild(map).remove();
}

/** A browser may refuse a late import map, or show the data: address in a stack trace. A policy may forbid either. */
async function canMapImports(): Promise<boolean> {
  const probe = 'aurelia-kit-probe';
  const code = `export default new Error().stack\n//# sourceURL=${probe}`;
  addImportMap({ [probe]: `data:text/javascript;base64,${btoa(code)}` });
  const { default: stack } = await import(/* @vite-ignore */ probe);
  return stack.includes(probe);
}

async function mapModules(urls: string[]): Promise<void> {
  const body = JSON.stringify({ urls, known: [...known] });
  const response = await fetch(import.meta.url, { method: 'POST', body });
  const modules: [url: string, data: string][] = await response.json();
  const fresh = modules.filter(([url]) => !known.has(url));
  for (const [url] of fresh) known.add(url);
  if (fresh.length > 0) addImportMap(Object.fromEntries(fresh));
}

function joinBatch(url: string): Promise<void> {
  if (!latest || latest.isSent || latest.urls.length === batchSize) {
    const previous = latest?.mapped;
    const batch = { urls: [], isSent: false };
    const send = async (): Promise<void> => {
      await previous;
      if (!(await isPossible)) return;
      batch.isSent = true;
      await mapModules(batch.urls);
    };
    // After a failure, each module is fetched by itself, and reports its own.
    latest = Object.assign(batch, { mapped: send().catch(() => undefined) });
  }
  latest.urls.push(url);
  return latest.mapped;
}

const isPossible = canMapImports().catch(() => false);

new PerformanceObserver((entries) => {
  for (const { name, initiatorType } of entries.getEntries() as PerformanceResourceTiming[])
    if (!/fetch|xmlhttprequest/.test(initiatorType)) known.add(name);
}).observe({ type: 'resource', buffered: true });

aureliaHot.load = async (importModule) => {
  // Only Vite knows the address, which it has written into the function.
  const [, address] = /^\(\) => import\(("[^"]*")\)$/.exec(String(importModule)) ?? [];
  if (!address) return importModule();
  const url = new URL(JSON.parse(address), import.meta.url).href;
  if (!known.has(url)) await joinBatch(url);
  // An import takes time in proportion to its importer's address, and a data: address is long.
  return import(/* @vite-ignore */ url);
};
