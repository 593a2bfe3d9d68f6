import type { Node, Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { publishAsset } from '../assets.ts';
import type { Inputs } from '../../project/inputs.ts';

export function publishUrls(root: Root, file: string, inputs: Inputs): void {
  root.walkDecls((declaration) => {
    if (!/url\(/i.test(declaration.value)) return;
    const referrers = [writtenIn(declaration) ?? file, file];
    const value = parseValue(declaration.value).walk((node) => {
      if (node.type !== 'function' || node.value.toLowerCase() !== 'url') return;
      const [url] = node.nodes;
      if (url) url.value = publishAsset(url.value, referrers, inputs);
    });
    declaration.value = value.toString();
  });
}

/** The file that a rule or declaration was written in, before imports were inlined. */
export function writtenIn({ source }: Node): string | undefined {
  const origin = source?.start && source.input.origin(source.start.line, source.start.column);
  return (origin && origin.file) || source?.input.file;
}
