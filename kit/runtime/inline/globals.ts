/**
 * Sets one of the `globals` of the settings. Tests have Node's own `process`, and a dev server keeps
 * constants on it. A polyfill would take a library's Promise for a faulty one, and put its own in its place.
 */
export function setGlobal(name: string, all: Record<string, unknown>, exportName?: string): void {
  const page = Object(globalThis);
  const value = exportName
    ? (all[exportName] ?? Object(all.default)[exportName])
    : (all.default ?? all);
  const path = name.replace(/^(window|globalThis|global|self)\./, '').split('.');
  const key = path.pop()!;
  const owner = path.reduce((outer, each) => outer[each], page);
  if (owner !== page) owner[key] = value;
  else if (key === 'Promise') Object.defineProperty(page, key, { get: () => value, set() {} });
  else if (key !== 'process') page[key] = value;
  else if (!page.process?.versions?.node) page.process = Object.assign(value, page.process);
}

/** Stands in, under Jest, for a bundler's replacing of a constant. */
export function setConstant(path: string[], value: unknown): void {
  const owner = path.slice(0, -1).reduce((outer, key) => (outer[key] ??= {}), Object(globalThis));
  owner[path.at(-1)!] = value;
}
