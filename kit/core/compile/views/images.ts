import { publishAsset } from '../assets.ts';
import type { ViewContext } from './compile.ts';
import { escapeAttribute, replaceValue } from '../edits.ts';
import type { Edit } from '../edits.ts';
import type { View } from '../../read/view.ts';

const linkAttributes =
  /^((img|source|video|audio|track|input) src|(img|source) srcset|video poster|(image|use) (xlink:)?href)$/;

/** Points images and other media at their published copies. */
export function publishImages(view: View, { file, inputs }: ViewContext): Edit[] {
  const publish = (url: string): string => publishAsset(url, [file], inputs);
  return view.attributes.flatMap((attribute) => {
    const { element, name, value } = attribute;
    if (!linkAttributes.test(`${element} ${name}`) || value.includes('${')) return [];
    const published =
      name === 'srcset' ? value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, publish) : publish(value);
    return published === value ? [] : [replaceValue(attribute, escapeAttribute(published))];
  });
}
