import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileString } from 'sass';
import type { FileImporter } from 'sass';
import type { Inputs } from '../inputs.mjs';
import { root, sourceDir } from '../paths.mjs';

const packages = join(root, 'node_modules');

/** Older stylesheets mark a package with "~". */
const tildeImporter: FileImporter<'sync'> = {
  findFileUrl: (url) => (url.startsWith('~') ? pathToFileURL(join(packages, url.slice(1))) : null),
};

export async function preprocess(
  source: string,
  file: string,
  inputs: Inputs,
): Promise<{ css: string; map?: object }> {
  const { css, sourceMap, loadedUrls } = compileString(source, {
    url: pathToFileURL(file),
    syntax: file.endsWith('.sass') ? 'indented' : 'scss',
    loadPaths: [sourceDir, packages],
    importers: [tildeImporter],
    quietDeps: true,
    charset: false,
    sourceMap: true,
  });
  for (const url of loadedUrls) inputs.track(fileURLToPath(url));
  return { css, map: sourceMap };
}
