// The finished pages, for a bundler that does not read pages.
import { escapeAttribute } from '../compile/edits.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { withCharset } from './charset.ts';
import { withPublishedFiles } from './page-files.ts';
import {
  addToHead,
  baseAttribute,
  baseOf,
  prependedScripts,
  readPage,
  scriptTag,
  withBase,
} from './page.ts';
import { needsScripts, pageMarker, pagesOf, warnOfUnlistedPages } from './pages.ts';

/** A page with its base and these scripts, and with its links as they are. */
export function withScripts(
  inputs: Inputs,
  scripts: string[],
  html = readPage(inputs.project),
): string {
  const { base } = inputs.project.settings;
  const page = addToHead(
    withCharset(html),
    [...prependedScripts(inputs), ...scripts].map(scriptTag),
  );
  return base ? withBase(page, base) : page;
}

/** Each page by its path in the build. */
export async function renderPages(
  inputs: Inputs,
  scripts: string[],
  { minify }: { minify: boolean },
): Promise<Map<string, string>> {
  const { project } = inputs;
  const pages = new Map<string, string>();
  warnOfUnlistedPages(project);
  for (const file of pagesOf(project)) {
    inputs.track(file);
    const source = readPage(project, file);
    const html = await withPublishedFiles(source, { file, inputs, minify, base: baseOf(project) });
    const page = needsScripts(project, file, source)
      ? withScripts(inputs, scripts, html)
      : withCharset(html);
    const path = project.relativePath(file);
    pages.set(path, file === project.layout.pageFile ? page : asFurtherPage(project, path, page));
  }
  return pages;
}

/** It shares index.html's files, and so needs the same base. */
function asFurtherPage(project: Project, path: string, html: string): string {
  const written = project.settings.base ?? baseAttribute(readPage(project))?.value ?? '';
  const wayUp = /^(\/|[a-z]+:)/i.test(written) ? '' : '../'.repeat(path.split('/').length - 1);
  const page = addToHead(html, [`<meta name="${pageMarker}" content="${escapeAttribute(path)}">`]);
  return wayUp + written ? withBase(page, wayUp + written) : page;
}
