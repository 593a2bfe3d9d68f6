import type { Compiler } from 'webpack';
import { renderPage } from '../au/output.mjs';
import { pageFile } from '../paths.mjs';

/** Emits index.html with a tag for each of the app's first scripts. */
export function pagePlugin(compiler: Compiler): void {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap('page', (compilation) => {
    compilation.fileDependencies.add(pageFile);
    const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: 'page', stage }, () => {
      const tags = [...compilation.entrypoints.values()]
        .flatMap((entrypoint) => entrypoint.getFiles())
        .filter((file) => file.endsWith('.js') && !file.endsWith('.hot-update.js'))
        .map((file) => `<script defer src="${file}"></script>`);
      compilation.emitAsset('index.html', new sources.RawSource(renderPage(tags)));
    });
  });
}
