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
