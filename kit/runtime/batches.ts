// Fetches the scripts that Aurelia asks for together, and all that they import, in one request to Vite's
// dev server. An import map then answers each one's usual address, so it stays the module that it was.

/** The addresses that the page has resolved, which a later import map may not name. */
const known = new Set<string>();
let batch: { urls: string[]; mapped: Promise<void> } | undefined;

function addImportMap(imports: Record<string, string>): void {
  const map = document.createElement('script');
  map.type = 'importmap';
  map.textContent = JSON.stringify({ imports });
  document.head.appendChild(map).remove();
}

async function canMapImports(): Promise<boolean> {
  // Other browsers may refuse a late import map, or show the data: address in a stack trace.
  if (!(Number(/Chrome\/(\d+)/.exec(navigator.userAgent)?.[1]) >= 133)) return false;
  // A content security policy can forbid the map, or what it leads to.
  const probe = 'aurelia-kit-probe';
  addImportMap({ [probe]: 'data:text/javascript,' });
  return Boolean(await import(/* @vite-ignore */ probe));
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
  batch ??= {
    urls: [],
    mapped: isPossible
      .then(async (isSo) => {
        const { urls } = batch!;
        batch = undefined;
        if (isSo) await mapModules(urls);
      })
      // Each module is then fetched by itself, and reports its own failure.
      .catch(() => undefined),
  };
  batch.urls.push(url);
  return batch.mapped;
}

const isPossible = canMapImports().catch(() => false);

new PerformanceObserver((entries) => {
  for (const { name } of entries.getEntries()) known.add(name);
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
