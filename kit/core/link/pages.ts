// Which pages an app has, and which of the project's scripts each of them runs.
import { readFileSync, readdirSync } from 'node:fs';
import { findAsset, isElsewhere, pathIn } from '../compile/assets.ts';
import { isFile, isInside, withSlashes } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import { settingsFile } from '../project/load-settings.ts';
import type { Project } from '../project/project.ts';
import { copiedFiles, findPublicFile } from '../project/public-files.ts';
import { elementsOf } from '../read/view-files.ts';
import { parseView } from '../read/view.ts';
import type { Attribute, View } from '../read/view.ts';
import type { LinkOptions } from './options.ts';
import { importOf } from './specifiers.ts';

/** The name of the `<meta>` by which a further page tells the shared scripts which one it is. */
export const pageMarker = 'aurelia-page';

/** index.html, and then those of the `pages` setting. */
export function pagesOf(project: Project): string[] {
  const further = (project.settings.pages ?? []).map((path) => {
    const file = project.path(path);
    if (!isFile(file) || !isInside(file, project.root))
      throw new Error(
        `${settingsFile}: pages names "${path}", which is not a file of the project.`,
      );
    if (file !== project.layout.pageFile && findPublicFile(project, project.relativePath(file)))
      throw new Error(
        `${settingsFile}: pages names "${path}", but a file is also copied to that path. Keep one of the two.`,
      );
    return file;
  });
  return [...new Set([project.layout.pageFile, ...further])];
}

export interface PageScript {
  src: Attribute;
  file: string;
}

/** The module scripts that are to be bundled, unlike those that are published as they are. */
export function moduleScriptsOf(project: Project, page: string, view: View): PageScript[] {
  return elementsOf(view.attributes).flatMap((attributes) => {
    const src = attributes.get('src');
    const isModule = src?.element === 'script' && attributes.get('type')?.value === 'module';
    if (!isModule || attributes.has('vite-ignore') || isElsewhere(src.value)) return [];
    const isPublic = findPublicFile(project, pathIn(src.value));
    const file = !isPublic && findAsset(src.value, [page], project);
    return file ? { src, file } : [];
  });
}

/** Whether the page has an app or a script of the project's. */
export function needsScripts(project: Project, page: string, html: string): boolean {
  const view = parseView(html);
  return (
    page === project.layout.pageFile ||
    view.attributes.some(({ name }) => /^(data-)?aurelia-app$/.test(name)) ||
    moduleScriptsOf(project, page, view).length > 0
  );
}

/** The statement that runs a script in this page, and in no other that shares the bundle. */
export function runInPage(
  project: Project,
  page: string,
  script: string,
  options: LinkOptions,
): string {
  if (options.readsPages || pagesOf(project).length === 1) return importOf(script);
  const name = page === project.layout.pageFile ? '' : project.relativePath(page);
  const marked = `document.querySelector('meta[name=${pageMarker}]')?.content ?? ''`;
  return `if ((${marked}) === ${JSON.stringify(name)}) ${options.defer(withSlashes(script))};`;
}

/** For a bundler that does not read pages: the statements that run a page's module scripts. */
export function pageStatements(page: string, inputs: Inputs, options: LinkOptions): string[] {
  const { project } = inputs;
  return moduleScriptsOf(project, page, parseView(inputs.read(page))).map(({ file }) =>
    runInPage(project, page, file, options),
  );
}

/** A page beside index.html that cannot work unless it is built has most likely been forgotten. */
export function warnOfUnlistedPages(project: Project): void {
  const unlisted = readdirSync(project.root)
    .map((name) => project.path(name))
    .filter((file) => file.endsWith('.html') && isFile(file) && !pagesOf(project).includes(file));
  for (const file of unlisted) {
    const name = project.relativePath(file);
    const isCopied = [...copiedFiles(project).values()].includes(file);
    if (!isCopied && needsScripts(project, file, readFileSync(file, 'utf8')))
      project.warnOnce(
        `${name} is not built. To have it as a page, add pages: ['${name}'] to ${settingsFile}.`,
      );
  }
}
