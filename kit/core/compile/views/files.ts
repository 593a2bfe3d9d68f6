// Points the links of a view or a page at the published copies of their files.
import { basename, dirname, extname, resolve } from 'node:path';
import { assetPattern, isFile, isInside, isText, scriptPattern } from '../../project/files.ts';
import type { Inputs } from '../../project/inputs.ts';
import { findPublicFile } from '../../project/public-files.ts';
import { placeOf } from '../../project/unresolved.ts';
import { filePlacesOf } from '../../read/view-files.ts';
import type { FileLink, Place } from '../../read/view-files.ts';
import type { View } from '../../read/view.ts';
import { findAsset, isElsewhere, pathIn, publishAsset } from '../assets.ts';
import { applyEdits, escapeAttribute, replaceValue } from '../edits.ts';
import type { Edit } from '../edits.ts';
import type { ViewContext } from './context.ts';
import { publishManifest, publishStylesheet } from './linked-files.ts';

export async function publishViewFiles(view: View, context: ViewContext): Promise<Edit[]> {
  const required = new Map(
    view.attributes.flatMap((attribute) => {
      const { name, value } = attribute;
      const text = name === 'class' ? value : withRequiredAssets(value, context);
      return text === value ? [] : [[attribute, replaceValue(attribute, escapeAttribute(text))]];
    }),
  );
  // A script in a view does not run.
  const places = filePlacesOf(view).filter(
    ({ attribute, links }) => !(attribute && required.has(attribute)) && links[0].use !== 'script',
  );
  return [...required.values(), ...(await linkEdits(places, (link) => publishLink(link, context)))];
}

export async function linkEdits(
  places: Place[],
  publish: (link: FileLink) => Promise<string>,
): Promise<Edit[]> {
  const edits: Edit[] = [];
  for (const place of places) {
    const { text, start, attribute, links } = place;
    const changes: Edit[] = [];
    for (const link of links) {
      const url = isElsewhere(link.text) ? link.text : await publish(link);
      if (url !== link.text) changes.push({ ...link, text: url });
    }
    if (changes.length === 0) continue;
    const changed = applyEdits(text, changes);
    edits.push(
      attribute
        ? replaceValue(attribute, escapeAttribute(changed))
        : { start, end: start + text.length, text: changed },
      ...keepDownloadName(place),
    );
  }
  return edits;
}

/** The file would be saved with the hash in its name. */
function keepDownloadName({ siblings, links: [link] }: Place): Edit[] {
  const download = siblings.get('download');
  if (link.use !== 'download' || download?.value !== '') return [];
  const text = `download="${escapeAttribute(basename(pathIn(link.text)))}"`;
  return [{ start: download.nameStart, end: download.start + download.quote.length, text }];
}

export async function publishLink(link: FileLink, context: ViewContext): Promise<string> {
  const { text: url, use } = link;
  const { file, inputs } = context;
  if (!namesFile(link, file, inputs)) return url;
  if (use === 'stylesheet' || use === 'manifest') {
    const source = findAsset(url, [file], inputs.project);
    if (source && use === 'manifest') return publishManifest(source, inputs);
    if (source) return publishStylesheet(source, context);
  }
  const published = publishAsset(url, [file], inputs);
  if (use === 'sprite' && published.startsWith('data:'))
    throw new Error(
      `${placeOf(inputs.project, file, url)} uses ${url}, but a plugin's files become data: addresses, which browsers refuse in <use>. Put the <symbol> in a view.`,
    );
  return published;
}

/** An `<a>` mostly leads to a route or to the server, so it takes a clear sign to mean a file. */
export function namesFile({ text, use }: FileLink, file: string, { project }: Inputs): boolean {
  if (use !== 'link' && use !== 'download') return true;
  const path = pathIn(text);
  if (!extname(path) || (use === 'link' && (isText(path) || scriptPattern.test(path))))
    return false;
  const isRooted = path.startsWith('/');
  const target = isRooted ? project.path(`.${path}`) : resolve(dirname(file), path);
  if (isFile(target) && (!isRooted || isInside(target, project.layout.sourceDir))) return true;
  if (findPublicFile(project, path)) return use === 'download';
  return path.startsWith('.') && (use === 'download' || assetPattern.test(path));
}

/** html-loader ran `${require('./a.png')}` while it built, so Aurelia never saw it. */
function withRequiredAssets(value: string, { file, inputs }: ViewContext): string {
  return value.replace(/\$\{\s*require\(\s*(['"`])([^'"`$]+)\1\s*\)\s*\}/g, (whole, _, url) =>
    assetPattern.test(url) ? publishAsset(url, [file], inputs) : whole,
  );
}
