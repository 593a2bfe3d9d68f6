// The files that a page names.
import { dirname, extname, join, posix, resolve } from 'node:path';
import { findAsset, isElsewhere, pathIn } from '../compile/assets.ts';
import { applyEdits, escapeAttribute, replaceValue } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { isTypeScript } from '../compile/scripts/compile.ts';
import type { ViewContext } from '../compile/views/context.ts';
import { linkEdits, namesFile, publishLink } from '../compile/views/files.ts';
import { isFile, isInside } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import { findPublicFile } from '../project/public-files.ts';
import { placeOf, reportUnresolved } from '../project/unresolved.ts';
import { specifiersOf } from '../read/imports.ts';
import { Syntax } from '../read/syntax.ts';
import { filePlacesOf } from '../read/view-files.ts';
import type { FileLink, Place } from '../read/view-files.ts';
import { parseView } from '../read/view.ts';
import type { View } from '../read/view.ts';
import { moduleScriptsOf } from './pages.ts';

export interface PageContext extends ViewContext {
  /** The folder of the site. */
  base: string;
  /** From a bundler that reads the page afterwards, and bundles its module scripts itself. */
  reader?: {
    /** Goes before each address that is settled, for the bundler to leave it alone. */
    mark: string;
    /** A folder that it publishes as it is. */
    publicDir: string;
  };
}

/** What a bundler or a server fills in later. */
const placeholder = /%[A-Z_]{3}\w*%|<[%?]|\{[{%]|^@[A-Z]/;

export async function withPublishedFiles(html: string, context: PageContext): Promise<string> {
  const { file: page, inputs, reader } = context;
  const { project } = inputs;
  const view = parseView(html);
  const scripts = moduleScriptsOf(project, page, view);
  if (!reader) refuseInlineImports(project, page, view);

  const places = filePlacesOf(view).filter(
    ({ attribute, siblings }) =>
      !siblings.has('vite-ignore') && !scripts.some(({ src }) => src === attribute),
  );
  // What these would fetch ahead is in the app's bundle.
  const preloads = places.filter((place) => preloadsSource(project, page, place));
  return applyEdits(html, [
    ...scripts.map(({ src, file }) =>
      reader
        ? replaceValue(src, escapeAttribute(`/${project.relativePath(file)}`))
        : removal(view, src.tagStart),
    ),
    ...preloads.map(({ attribute }) => removal(view, attribute!.tagStart)),
    ...(await linkEdits(
      places.filter((place) => !preloads.includes(place)),
      async (link) => {
        const url = placeholder.test(link.text) ? undefined : await settle(link, context);
        if (url === undefined) return link.text;
        // Nothing reads an `<a>`.
        return (link.use === 'download' ? '' : (reader?.mark ?? '')) + url;
      },
    )),
  ]);
}

/** The link's address in the build. Nothing, if its file is not the project's. */
async function settle(link: FileLink, context: PageContext): Promise<string | undefined> {
  const { text: url, use } = link;
  const { file: page, inputs, base, reader } = context;
  const { project } = inputs;
  if (!namesFile(link, page, inputs)) return undefined;
  const path = pathIn(url);
  // Every page's base is the site's folder, wherever the page lies.
  if (
    findPublicFile(project, path) ||
    (reader?.publicDir && isFile(join(reader.publicDir, posix.join('/', path))))
  )
    return url.startsWith('/') ? base + url.slice(1) : url.replace(/^(\.\.\/)+/, '');

  const file = findAsset(url, [page], project);
  if (!file) return void reportMissing(url, context);
  if (use === 'script' && (isTypeScript(file) || file.endsWith('.jsx')))
    throw new Error(
      `${placeOf(project, page, url)} loads ${url}, which must be compiled. Add type="module" to its <script>.`,
    );
  const published = await publishLink(link, context);
  // Other sites do not go by the page's <base>.
  return use === 'shared' && published.startsWith('assets/') ? base + published : published;
}

function reportMissing(url: string, { file: page, inputs }: PageContext): void {
  const { project } = inputs;
  const path = pathIn(url);
  const isRooted = path.startsWith('/');
  const file = isRooted ? project.path(`.${path}`) : resolve(dirname(page), path);
  const isSource = isInside(file, project.layout.sourceDir);
  if (!isSource && (isRooted || !extname(path))) return;
  inputs.track(file);
  const message = `${placeOf(project, page, url)} links to ${url}, which does not exist.`;
  // A task or a plugin of the owner's may write a file that the page knows by its plain name.
  if (isSource || path.startsWith('.')) reportUnresolved(project, page, message);
  else project.warnOnce(message);
}

function preloadsSource(project: Project, page: string, { siblings, links }: Place): boolean {
  const [{ text }] = links;
  return (
    siblings.get('rel')?.value === 'modulepreload' &&
    !findPublicFile(project, pathIn(text)) &&
    findAsset(text, [page], project) !== undefined
  );
}

function removal({ tags }: View, tagStart: number): Edit {
  const index = tags.findIndex(({ start }) => start === tagStart);
  const last = tags[index + 1]?.name === `/${tags[index].name}` ? index + 1 : index;
  return { start: tagStart, end: tags[last].end, text: '' };
}

function refuseInlineImports(project: Project, page: string, view: View): void {
  const { source, tags, attributes } = view;
  const types = attributes.filter(({ element, name }) => element === 'script' && name === 'type');
  const hasImportMap = types.some(({ value }) => value === 'importmap');
  const isBrowsers = (request: string): boolean =>
    isElsewhere(request) ||
    findPublicFile(project, pathIn(request)) !== undefined ||
    (/^[./]/.test(request)
      ? !findAsset(request, [page], project) && request[0] === '/'
      : hasImportMap);
  for (const { tagStart } of types.filter(({ value }) => value === 'module')) {
    const index = tags.findIndex(({ start }) => start === tagStart);
    const code = source.slice(tags[index].end, tags[index + 1]?.start);
    const request = specifiersOf(new Syntax(code, page)).find(({ text }) => !isBrowsers(text));
    if (request)
      throw new Error(
        `${placeOf(project, page, request.text)} imports "${request.text}" in an inline script, which only Vite bundles. Move the code to a file, and name that in <script type="module" src>.`,
      );
  }
}
