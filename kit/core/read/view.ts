import { decodeHTMLAttribute } from 'entities/decode';
import { Parser } from 'htmlparser2';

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

export interface View {
  source: string;
  attributes: Attribute[];
  contents: Content[];
}

const attributePattern = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/y;
const verbatimElements = new Set(['pre', 'textarea', 'script', 'style']);

/** Finds where things are in a view. Nothing is ever serialised, since that would change its text. */
export function parseView(source: string): View {
  const view: View = { source, attributes: [], contents: [] };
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
  const parser = new Parser({
    onopentag(name, attributes) {
      text = undefined;
      if (Object.keys(attributes).length > 0) readAttributes(view, name, parser.startIndex);
      if (verbatimElements.has(name)) verbatimDepth++;
    },
    onclosetag(name) {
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
    onprocessinginstruction: () => (text = undefined),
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
