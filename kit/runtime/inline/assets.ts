/** What assets' addresses are relative to. A worker has no document, and its script is in assets/. */
export function pageUrl(): string | URL {
  return globalThis.document?.baseURI ?? new URL('..', location.href);
}

/** The published address for a path that a script puts together. One with no file stays as it is. */
export function addressAmong(addresses: Record<string, string>, path: string): string {
  return path.replace(/^[^?#]*/, (file) => addresses[file] ?? file);
}

export function workerClass(url: string): (options?: WorkerOptions) => Worker {
  return function (options) {
    return new Worker(url, { type: 'module', ...options });
  };
}

/** Adds a stylesheet's rules to the page, and gives back the names of its classes. */
export function addStyle(css: string, names: object): object {
  document.head.appendChild(document.createElement('style')).textContent = css;
  return names;
}

export function failAsMissing(request: string): never {
  throw new Error(`"${request}" could not be found when the app was built.`);
}
