import { fileURLToPath, pathToFileURL } from 'node:url';
import type { FileImporter } from 'sass';
import type { Inputs } from '../../project/inputs.ts';
import { findImport } from './imports.ts';
import type { Preprocessed } from './types.ts';

export async function compileSass(
  source: string,
  file: string,
  inputs: Inputs,
): Promise<Preprocessed> {
  const { project } = inputs;
  const name = project.declares('sass-embedded') ? 'sass-embedded' : 'sass';
  const sass = project.load<typeof import('sass')>(name, project.relativePath(file));
  const importer: FileImporter<'sync'> = {
    findFileUrl(url, { containingUrl }) {
      const referrer = containingUrl?.protocol === 'file:' ? fileURLToPath(containingUrl) : file;
      const found = findImport(project, decodeURI(url), referrer, ['.scss', '.sass', '.css']);
      return found ? pathToFileURL(found) : null;
    },
  };
  const { css, sourceMap, loadedUrls } = sass.compileString(source, {
    url: pathToFileURL(file),
    syntax: file.endsWith('.sass') ? 'indented' : 'scss',
    importers: [importer],
    quietDeps: true,
    // An old app's stylesheets would bury every other message.
    logger:
      project.settings.unresolved === 'warn'
        ? {
            warn: (message, { deprecation }) =>
              project.warnOnce(
                deprecation ? 'Some stylesheets use syntax that Sass will drop.' : message,
              ),
          }
        : undefined,
    charset: false,
    sourceMap: true,
  });
  for (const url of loadedUrls) inputs.track(fileURLToPath(url));
  return { css, map: sourceMap };
}
