// The CLI bundler's parts of a page.

export type AmdRequire = (
  ids: string[],
  onLoad: (module: never) => void,
  onError: (error: Error) => void,
) => void;

export function reloadOnChange(url: string): void {
  new EventSource(url).onmessage = () => location.reload();
}

interface Karma {
  loaded(): void;
  start(): void;
  error(text: string): void;
}

/** Karma would start before the AMD loader has fetched the specs, and at a path that is no route. */
export function startKarma(karma: Karma, load: AmdRequire, startId: string, specs: string[]): void {
  karma.loaded = () => {};
  history.replaceState(null, '', '/');
  const fail = (error: Error): void => karma.error(error.stack ?? String(error));
  const run = (): void => load(specs, () => karma.start(), fail);
  load([startId], ({ started }: { started: Promise<void> }) => started.then(run, fail), fail);
}
