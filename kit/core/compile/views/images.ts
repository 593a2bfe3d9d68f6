import { assetPattern } from '../../project/files.ts';
import type { Inputs } from '../../project/inputs.ts';
import { addressesInSrcset } from '../../read/srcset.ts';
import type { View } from '../../read/view.ts';
import { publishAsset } from '../assets.ts';
import { applyEdits, escapeAttribute, replaceValue } from '../edits.ts';
import type { Edit } from '../edits.ts';
import type { ViewContext } from './context.ts';

const linkAttributes =
  /^((img|source|video|audio|track|input) src|(img|source) srcset|video poster|(image|use) (xlink:)?href)$/;

/** Points images and other media at their published copies. */
export function publishImages(view: View, { file, inputs }: ViewContext): Edit[] {
  return view.attributes.flatMap((attribute) => {
    const { element, name, value } = attribute;
    const required = name === 'class' ? value : withRequiredAssets(value, file, inputs);
    if (required !== value) return [replaceValue(attribute, escapeAttribute(required))];
    if (!linkAttributes.test(`${element} ${name}`) || value.includes('${')) return [];
    const addresses =
      name === 'srcset' ? addressesInSrcset(value) : [{ text: value, start: 0, end: value.length }];
    const published = applyEdits(
      value,
      addresses.map((address) => ({
        ...address,
        text: publishAsset(address.text, [file], inputs),
      })),
    );
    return published === value ? [] : [replaceValue(attribute, escapeAttribute(published))];
  });
}

/** html-loader ran `${require('./a.png')}` while it built, so Aurelia never saw it. */
function withRequiredAssets(value: string, file: string, inputs: Inputs): string {
  return value.replace(/\$\{\s*require\(\s*(['"`])([^'"`$]+)\1\s*\)\s*\}/g, (whole, _, url) =>
    assetPattern.test(url) ? publishAsset(url, [file], inputs) : whole,
  );
}
