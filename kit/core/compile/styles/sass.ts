import { fileURLToPath, pathToFileURL } from 'node:url';
import type { CompileResult, Exception, FileImporter, Importer, Logger } from 'sass';
import type { Inputs } from '../../project/inputs.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';
import { findImport } from './imports.ts';
import { adviceOn, applyCompoundExtends, extendMarker, markCompoundExtend } from './node-sass.ts';
import { SassEntry } from './sass-entry.ts';
import type { Preprocessed } from './types.ts';

type Sass = typeof import('sass');

/** The texts that Sass gets in place of these. Each keeps every line and column where it was. */
const mendedOf = perProject(() => new Map<string, string>());

export async function compileSass(
  source: string,
  file: string,
  inputs: Inputs,
): Promise<Preprocessed> {
  const { project } = inputs;
  const name = project.declares('sass-embedded') ? 'sass-embedded' : 'sass';
  const sass = project.load<Sass>(name, project.relativePath(file));
  const entry = new SassEntry(file, project.settings.sass?.additionalData);
  const mended = mendedOf(project);

  /** Whether another try may go further. */
  function mend(error: Exception): boolean {
    const place = entry.placeOf(error.span);
    if (!place) return false;
    const original = place.file === file ? source : inputs.read(place.file);
    const marked = markCompoundExtend(error.sassMessage, mended.get(original) ?? original, place);
    if (marked) mended.set(original, marked);
    return marked !== undefined || entry.moveDataDown(error, source);
  }

  for (;;) {
    try {
      const { css, sourceMap, loadedUrls } = run(sass, mended.get(source) ?? source, entry, inputs);
      for (const url of loadedUrls) inputs.track(fileURLToPath(url));
      const finish: Preprocessed['finish'] = (root) => applyCompoundExtends(root, sass);
      return {
        css,
        map: sourceMap && entry.withoutData(sourceMap),
        finish: css.includes(extendMarker) ? finish : undefined,
      };
    } catch (caught) {
      const error = caught as Exception;
      if (!error.span?.url) throw error;
      if (mend(error)) continue;
      const place = entry.placeOf(error.span);
      throw entry.errorFor(error, place && adviceOn(project, error.sassMessage, place));
    }
  }
}

function run(sass: Sass, source: string, entry: SassEntry, inputs: Inputs): CompileResult {
  const { project } = inputs;
  const mended = mendedOf(project);
  const findFileUrl: FileImporter<'sync'>['findFileUrl'] = (url, { containingUrl, fromImport }) => {
    const referrer =
      containingUrl?.protocol === 'file:' ? fileURLToPath(containingUrl) : entry.file;
    const request = url.startsWith('file:') ? fileURLToPath(url) : decodeURI(url);
    const endings = [...(fromImport ? ['.import.scss'] : []), '.scss', '.sass', '.css'];
    const found = findImport(project, request, referrer, endings);
    return found ? pathToFileURL(found) : null;
  };
  // Sass reads the files itself, unless one of them has needed mending.
  const reader: Importer<'sync'> = {
    canonicalize: findFileUrl,
    load(url) {
      const text = inputs.read(fileURLToPath(url));
      return { contents: mended.get(text) ?? text, syntax: syntaxOf(url.href), sourceMapUrl: url };
    },
  };
  return sass.compileString(entry.withData(source), {
    url: pathToFileURL(entry.file),
    syntax: syntaxOf(entry.file),
    ...(mended.size > 0
      ? { importer: reader, importers: [reader] }
      : { importers: [{ findFileUrl }] }),
    quietDeps: true,
    logger: loggerFor(project, entry),
    charset: false,
    sourceMap: true,
  });
}

function syntaxOf(file: string): 'indented' | 'css' | 'scss' {
  return file.endsWith('.sass') ? 'indented' : file.endsWith('.css') ? 'css' : 'scss';
}

const deprecationsOf = perProject(() => new Set<string>());

/** Sass would tell of each deprecation for each stylesheet, and so bury every other message. */
function loggerFor(project: Project, entry: SassEntry): Logger {
  return {
    warn(message, options) {
      if (!options.deprecation) return project.warnOnce(message);
      if (project.settings.unresolved === 'warn')
        return project.warnOnce('Some stylesheets use syntax that Sass will drop.');
      const { id } = options.deprecationType ?? {};
      const place = options.span && entry.placeOf(options.span);
      if (!place || deprecationsOf(project).has(id)) return;
      deprecationsOf(project).add(id);
      project.warnOnce(
        `${project.relativePath(place.file)}:${place.line}: ${message.split('\n')[0]} Other places with this deprecation (${id}) are not listed.`,
      );
    },
  };
}
