import parseValue from 'postcss-value-parser';
import type { Node } from 'postcss-value-parser';
import type { Literal } from './nodes.ts';

export interface CssAddress extends Literal {
  isImport: boolean;
}

/** The addresses in a stylesheet, in declarations or in a value. Their ranges leave out any quotation marks. */
export function addressesInCss(css: string): CssAddress[] {
  if (!/url\(|image-set\(|@import/i.test(css)) return [];
  const found: CssAddress[] = [];
  const add = ({ type, value: text, sourceIndex }: Node, isImport: boolean): void => {
    const start = sourceIndex + (type === 'string' ? 1 : 0);
    found.push({ text, start, end: start + text.length, isImport });
  };
  const visit = (nodes: Node[], isImageSet: boolean): void => {
    let isImport = false;
    for (const node of nodes) {
      if (node.type === 'space' || node.type === 'comment') continue;
      if (node.type === 'string' && (isImport || isImageSet)) add(node, isImport);
      if (node.type === 'function') {
        if (node.value.toLowerCase() !== 'url') visit(node.nodes, /image-set$/i.test(node.value));
        else if (node.nodes[0]) add(node.nodes[0], isImport);
      }
      isImport = node.type === 'word' && /@import$/i.test(node.value);
    }
  };
  visit(parseValue(css).nodes, false);
  return found;
}
