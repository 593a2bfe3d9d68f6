export interface ChunkRequire {
  (ids: string[], onLoad: (module: never) => void, onError: (error: Error) => void): void;
  specified(id: string): boolean;
  toUrl(path: string): string;
}

/**
 * Fetches one of a chunk's dependencies into its place among those that are loaded. An AMD loader
 * remembers a failure, and Alameda cannot be made to forget, so it is asked once the files are here.
 * `needs` has the ids of those files, for each dependency.
 */
export function chunkLoader(
  load: ChunkRequire,
  ids: string[],
  needs: string[][],
  loaded: unknown[],
): (index: number) => Promise<void> {
  const page = globalThis as { aureliaChunks?: Record<string, Promise<unknown>> };
  // No compiler sees this code, so it keeps to the syntax of the oldest browsers.
  const fetched = (page.aureliaChunks = page.aureliaChunks || {});
  const fetchFile = (id: string): Promise<unknown> =>
    (fetched[id] =
      fetched[id] ||
      new Promise((onload, fail) => {
        const src = load.toUrl(`${id}.js`);
        const script = document.createElement('script');
        const onerror = (): void => {
          delete fetched[id];
          script.remove();
          fail(new Error(`${src} failed to load.`));
        };
        document.head.append(Object.assign(script, { charset: 'utf-8', onload, onerror, src }));
      }));
  return (index) =>
    Promise.all(needs[index].filter((id) => !load.specified(id)).map(fetchFile)).then(
      () =>
        new Promise((done, fail) =>
          load([ids[index]], (chunk) => done(void (loaded[index] = chunk)), fail),
        ),
    );
}
