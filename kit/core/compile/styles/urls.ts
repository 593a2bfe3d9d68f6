import type { Node, Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { addressesInCss } from '../../read/css-addresses.ts';
import { publishAsset } from '../assets.ts';
import { applyEdits } from '../edits.ts';
import type { Inputs } from '../../project/inputs.ts';

export function publishUrls(root: Root, file: string, inputs: Inputs): void {
  const publish = (url: string, node: Node): string =>
    publishAsset(url, [writtenIn(node) ?? file, file], inputs);
  root.walkDecls((declaration) => {
    const addresses = addressesInCss(declaration.value);
    if (addresses.length === 0) return;
    declaration.value = applyEdits(
      declaration.value,
      addresses.map((each) => ({ ...each, text: publish(each.text, declaration) })),
    );
  });
  // An import that is left to the server.
  for (const rule of root.nodes) {
    if (rule.type !== 'atrule' || rule.name.toLowerCase() !== 'import') continue;
    const params = parseValue(rule.params);
    const [first] = params.nodes;
    const url = first?.type === 'function' ? first.nodes[0] : first;
    if (url?.value.startsWith('/')) url.value = publish(url.value, rule);
    rule.params = params.toString();
  }
}

/** The file that a rule or declaration was written in, before imports were inlined. */
export function writtenIn({ source }: Node): string | undefined {
  const origin = source?.start && source.input.origin(source.start.line, source.start.column);
  return (origin && origin.file) || source?.input.file;
}
