// The app's pages, and the entry that they load.
import { readFileSync } from 'node:fs';
import type { Compiler, EntryNormalized } from 'webpack';
import { renderPages, withScripts } from '../core/link/render-pages.ts';
import { virtual } from '../core/link/specifiers.ts';
import { Inputs } from '../core/project/inputs.ts';
import { plainError } from '../core/project/problems.ts';
import type { LoaderOptions } from './loader.ts';
import { requestFor } from './requests.ts';

const name = 'aurelia-kit';
const bootstrapper = 'aurelia-bootstrapper';

type Entries = Exclude<EntryNormalized, () => unknown>;

/** The first entry starts the app. */
export function withStart(entry: EntryNormalized): EntryNormalized {
  return typeof entry === 'function' ? async () => addStart(await entry()) : addStart(entry);
}

function addStart(entries: Entries): Entries {
  const [[, main] = [], ...others] = Object.entries(entries);
  const second = others.find(([, each]) => each.import?.includes(bootstrapper));
  if (second && main?.import?.includes(bootstrapper))
    throw plainError(
      `webpack's entry "${second[0]}" would start a second app in index.html. Remove it, and list that app's page in aurelia.config.mjs, as in pages: ['admin.html'].`,
    );
  if (main)
    main.import = [
      ...(main.import ?? []).filter((id) => id !== bootstrapper),
      requestFor(virtual('start')),
    ];
  return entries;
}

/** Emits each page with a tag for each of the app's first scripts. */
export function emitPages(
  { hooks, webpack: { Compilation, sources } }: Compiler,
  shared: LoaderOptions,
): void {
  hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tapPromise(
      { name, stage: Compilation.PROCESS_ASSETS_STAGE_REPORT },
      async () => {
        const inputs = new Inputs(shared.project);
        const scripts = [...compilation.entrypoints.values()]
          .flatMap((entrypoint) => entrypoint.getFiles())
          .filter((file) => file.endsWith('.js') && !file.endsWith('.hot-update.js'));
        const pages = await renderPages(inputs, scripts, shared.options).catch((error) => {
          const problem = plainError(error);
          if (!compilation.errors.some(({ message }) => message === problem.message))
            compilation.errors.push(problem);
          compilation.contextDependencies.add(shared.project.layout.sourceDir);
          // The dev server's client shows the error, and needs a page for that.
          return new Map([['index.html', withScripts(inputs, scripts)]]);
        });
        const pageFiles = [...inputs.files.keys()];
        for (const [path, html] of pages)
          compilation.emitAsset(path, new sources.RawSource(html), { pageFiles });
        for (const [url, file] of inputs.assets)
          if (!compilation.getAsset(url))
            compilation.emitAsset(url, new sources.RawSource(readFileSync(file)), {
              minimized: true,
            });
        compilation.fileDependencies.addAll(pageFiles);
      },
    );
  });
}
