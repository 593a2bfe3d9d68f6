// The places where a view or a page names a file.
import { addressesInCss } from './css-addresses.ts';
import { findInterpolations } from './interpolations.ts';
import type { Literal } from './nodes.ts';
import { addressesInSrcset } from './srcset.ts';
import type { Attribute, View } from './view.ts';

/** A `link` or a `download` may as well lead to a route, or to the server. `shared` is read by other sites. */
export type Use =
  'file' | 'sprite' | 'stylesheet' | 'manifest' | 'script' | 'shared' | 'link' | 'download';

export interface FileLink extends Literal {
  use: Use;
}

/** An attribute's value, or the text of a `<style>`. The links' ranges are within `text`. */
export interface Place {
  text: string;
  start: number;
  attribute?: Attribute;
  /** All of its element's attributes. */
  siblings: Map<string, Attribute>;
  links: FileLink[];
}

const fileAttributes =
  /^((img|source|video|audio|track|input|embed) src|video poster|object data|(image|feimage) (xlink:)?href)$/;
const fileRelations = /(^|\s)(\S*icon\S*|apple-touch-startup-image|(module)?preload)(\s|$)/;
const sharedMedia =
  /^(og:(image|audio|video)(:url|:secure_url)?|twitter:image|msapplication-(tileimage|\w+logo|config))$/;
const mayNameFile = /^(src|(image)?srcset|poster|data|(xlink:)?href|content|style|css)$/;

export function filePlacesOf({ source, tags, attributes }: View): Place[] {
  const inAttributes = elementsOf(attributes).flatMap((siblings) =>
    [...siblings.values()]
      .filter(({ name }) => mayNameFile.test(name))
      .map((attribute) => {
        const { value: text, start } = attribute;
        return { text, start, attribute, siblings, links: linksIn(attribute, siblings) };
      }),
  );
  const inStyles = tags.flatMap(({ name, end: start }, index) => {
    if (name !== 'style' || tags[index + 1]?.name !== '/style') return [];
    const text = source.slice(start, tags[index + 1].start);
    return { text, start, siblings: new Map(), links: linksInCss(text) };
  });
  return [...inAttributes, ...inStyles].filter(({ links }) => links.length > 0);
}

/** Each element's attributes by name. Of two with one name, a browser takes the first. */
export function elementsOf(attributes: Attribute[]): Map<string, Attribute>[] {
  const elements = new Map<number, Map<string, Attribute>>();
  for (const attribute of attributes) {
    const element = elements.get(attribute.tagStart) ?? new Map();
    if (!element.has(attribute.name)) element.set(attribute.name, attribute);
    elements.set(attribute.tagStart, element);
  }
  return [...elements.values()];
}

function linksIn(attribute: Attribute, siblings: Place['siblings']): FileLink[] {
  const { element, name, value } = attribute;
  if (name === 'style' || name === 'css') return linksInCss(value);
  if (value.includes('${')) return [];
  if (/^((img|source) srcset|link imagesrcset)$/.test(`${element} ${name}`))
    return addressesInSrcset(value).map((address) => ({ ...address, use: 'file' }));
  const use = useOf(attribute, siblings);
  return use ? [{ text: value.trim(), start: 0, end: value.length, use }] : [];
}

function useOf({ element, name }: Attribute, siblings: Place['siblings']): Use | undefined {
  const place = `${element} ${name}`;
  const valueOf = (other: string): string => siblings.get(other)?.value.toLowerCase() ?? '';
  if (fileAttributes.test(place)) return 'file';
  if (/^use (xlink:)?href$/.test(place)) return 'sprite';
  if (place === 'script src') return 'script';
  if (/^(a href|area href|iframe src)$/.test(place))
    return siblings.has('download') || siblings.has('download.bind') ? 'download' : 'link';
  if (place === 'meta content')
    return ['property', 'name'].some((key) => sharedMedia.test(valueOf(key)))
      ? 'shared'
      : undefined;
  if (place !== 'link href') return undefined;
  const relations = valueOf('rel').split(/\s+/);
  if (relations.includes('stylesheet') || valueOf('as') === 'style') return 'stylesheet';
  if (relations.includes('manifest')) return 'manifest';
  if (relations.includes('modulepreload') || valueOf('as') === 'script') return 'script';
  return fileRelations.test(valueOf('rel')) ? 'file' : 'link';
}

/** What an expression holds is not CSS, and an address with an expression in it is not known yet. */
function linksInCss(css: string): FileLink[] {
  const masked = findInterpolations(css).reduce(
    (text, { start, end }) =>
      text.slice(0, start) + '${'.padEnd(end - start, '_') + text.slice(end),
    css,
  );
  return addressesInCss(masked)
    .filter(({ text }) => !text.includes('${'))
    .map(({ isImport, ...address }) => ({ ...address, use: isImport ? 'stylesheet' : 'file' }));
}
