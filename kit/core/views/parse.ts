import { load } from 'cheerio/slim';
import { decodeHTMLAttribute } from 'entities/decode';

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
  const xml = { xmlMode: false, withStartIndices: true, withEndIndices: true };
  const pending = load(source, { xml })
    .root()[0]
    .children.map((node) => ({ node, verbatim: false }))
    .reverse();

  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, verbatim } = next;
    const start = node.startIndex ?? 0;
    if ('attribs' in node) {
      if (Object.keys(node.attribs).length) readAttributes(view, node.name, start);
      const inner = verbatim || verbatimElements.has(node.name);
      for (const child of node.children.toReversed())
        pending.push({ node: child, verbatim: inner });
    } else if (node.type === 'text' || node.type === 'comment') {
      view.contents.push({ type: node.type, start, end: (node.endIndex ?? 0) + 1, verbatim });
    }
  }
  return view;
}

/** cheerio locates elements, but not their attributes. */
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
