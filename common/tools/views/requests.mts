import { findFile } from '../module-ids.mjs';
import type { ViewContext } from './compile.mjs';
import { escapeAttribute, replaceValue } from './edits.mjs';
import type { Edit } from './edits.mjs';
import type { Attribute, View } from './parse.mjs';

const requestAttributes = /^(require from|compose view(-model)?|router-view layout-view(-model)?)$/;

/** The attributes that name another module by a fixed id, with the id as bundlers need it. */
export function findRequests(
  { attributes }: View,
  file: string,
): { attribute: Attribute; id: string }[] {
  return attributes
    .filter(
      ({ element, name, value }) =>
        requestAttributes.test(`${element} ${name}`) && value !== '' && !value.includes('${'),
    )
    .map((attribute) => ({ attribute, id: plainId(attribute.value, file) }));
}

export function respellRequests(view: View, { file }: ViewContext): Edit[] {
  return findRequests(view, file)
    .filter(({ attribute, id }) => id !== attribute.value)
    .map(({ attribute, id }) => replaceValue(attribute, escapeAttribute(id)));
}

function plainId(request: string, referrer: string): string {
  const id = request.trim().replace(/^\/(?!\/)/, '');
  if (!id.endsWith('.css') || findFile(id, referrer)) return id;
  // Older Aurelia apps require a preprocessor's file by the name of its output.
  const sources = ['scss', 'sass', 'less', 'styl'].map((dialect) => id.replace(/css$/, dialect));
  return sources.find((source) => findFile(source, referrer)) ?? id;
}
