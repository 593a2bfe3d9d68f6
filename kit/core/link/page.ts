// The app's pages, as every bundler serves and builds them.
import { assetUrl } from '../compile/assets.ts';
import { isFile, readText } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { applyEdits, escapeAttribute, replaceValue } from '../compile/edits.ts';
import { parseView } from '../read/view.ts';
import type { Attribute } from '../read/view.ts';

export function readPage(project: Project, pageFile = project.layout.pageFile): string {
  if (!isFile(pageFile))
    throw new Error('There is no index.html. Add one with <body aurelia-app="main">.');
  return readText(pageFile);
}

export function baseAttribute(html: string): Attribute | undefined {
  return parseView(html).attributes.find(
    ({ element, name }) => element === 'base' && name === 'href',
  );
}

export function hasBaseTag(html: string): boolean {
  return baseAttribute(html) !== undefined;
}

/** The folder of the site: from the settings, or else from the page's `<base>`. */
export function baseOf(project: Project): string {
  const written = isFile(project.layout.pageFile)
    ? baseAttribute(readPage(project))?.value
    : undefined;
  return project.settings.base ?? /^\/(?!\/)(.*\/)?/.exec(written ?? '')?.[0] ?? '/';
}

/** Points the page's `<base>` at this folder, adding one if need be. */
export function withBase(html: string, base: string): string {
  const attribute = baseAttribute(html);
  if (attribute) return applyEdits(html, [replaceValue(attribute, escapeAttribute(base))]);
  const { tags } = parseView(html);
  const [head, doctype] = ['head', '!doctype'].map((name) => tags.find((tag) => tag.name === name));
  const start = (head ?? doctype)?.end ?? 0;
  return applyEdits(html, [{ start, end: start, text: `<base href="${escapeAttribute(base)}">` }]);
}

export function addToHead(html: string, tags: string[]): string {
  const { start = html.length } =
    parseView(html).tags.find(({ name }) => name === '/head' || name === 'body') ?? {};
  return applyEdits(html, [
    { start, end: start, text: tags.map((tag) => `  ${tag}\n  `).join('') },
  ]);
}

export function scriptTag(url: string): string {
  return `<script defer src="${escapeAttribute(url)}"></script>`;
}

/** The addresses of the classic scripts that run before the app. */
export function prependedScripts(inputs: Inputs): string[] {
  const { project } = inputs;
  return (project.settings.prepend ?? []).map((path) => assetUrl(project.path(path), inputs));
}

/** What each `aurelia-app` attribute says, which may be nothing. */
export function appModuleIds(html: string): string[] {
  return parseView(html)
    .attributes.filter(({ name }) => /^(data-)?aurelia-app$/.test(name))
    .map(({ value }) => value.trim());
}
