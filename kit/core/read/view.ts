import { decodeHTMLAttribute } from 'entities/decode';
import { Parser } from 'htmlparser2';
import { debug } from '../project/debug.ts';
import type { Span } from './nodes.ts';

export interface Attribute {
  element: string;
  /** Where its element starts, which tells one element from another. */
  tagStart: number;
  name: string;
  nameStart: number;
  /** With entities decoded. */
  value: string;
  /** The value as written, where it starts in the source, and its quotation mark, if it has one. */
  raw: string;
  start: number;
  quote: string;
}

export interface Content {
  type: 'text' | 'comment';
  start: number;
  end: number;
  /** Whether white space matters here. */
  verbatim: boolean;
}

/** A start or end tag that is in the source, and not merely implied. */
export interface Tag extends Span {
  /** With a slash first, for an end tag. */
  name: string;
}

export interface View {
  source: string;
  tags: Tag[];
  attributes: Attribute[];
  contents: Content[];
}

const attributePattern = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y;
const verbatimElements = new Set(['pre', 'textarea', 'script', 'style']);

/** Finds where things are in a view. Nothing is ever serialised, since that would change its text. */
export function parseView(source: string, file?: string): View {
  if (file) debug.read('%s', file);
  const view: View = { source, tags: [], attributes: [], contents: [] };
  let verbatimDepth = 0;
  /** The text that goes on. It comes in parts, around entities and stray end tags. */
  let text: Content | undefined;
  const addContent = (type: Content['type']): Content => {
    const content = {
      type,
      start: parser.startIndex,
      end: parser.endIndex + 1,
      verbatim: verbatimDepth > 0,
    };
    view.contents.push(content);
    return content;
  };
  const addTag = (name: string): number =>
    view.tags.push({ name, start: parser.startIndex, end: parser.endIndex + 1 });
  const parser = new Parser({
    onopentag(name, attributes, isImplied) {
      if (!isImplied) addTag(name);
      text = undefined;
      if (Object.keys(attributes).length > 0) readAttributes(view, name, parser.startIndex);
      if (verbatimElements.has(name)) verbatimDepth++;
    },
    onclosetag(name, isImplied) {
      if (!isImplied) addTag(`/${name}`);
      text = undefined;
      if (verbatimElements.has(name)) verbatimDepth--;
    },
    ontext() {
      (text ??= addContent('text')).end = parser.endIndex + 1;
    },
    oncomment() {
      text = undefined;
      addContent('comment');
    },
    onprocessinginstruction(name) {
      text = undefined;
      addTag(name);
    },
  });
  parser.end(source);
  return view;
}

/** The parser locates elements, but not their attributes. */
function readAttributes({ source, attributes }: View, element: string, tagStart: number): void {
  attributePattern.lastIndex = source.indexOf('<', tagStart) + 1 + element.length;
  for (let match; (match = attributePattern.exec(source));) {
    const [, name, double, single, bare] = match;
    const raw = double ?? single ?? bare ?? '';
    const quote = double !== undefined ? '"' : single !== undefined ? "'" : '';
    const start = attributePattern.lastIndex - quote.length - raw.length;
    const value = decodeHTMLAttribute(raw);
    const nameStart = match.index + match[0].indexOf(name);
    attributes.push({
      element,
      tagStart,
      name: name.toLowerCase(),
      nameStart,
      value,
      raw,
      start,
      quote,
    });
  }
}
