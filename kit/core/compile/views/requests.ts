import { extname } from 'node:path';
import { stylesheetPattern } from '../../project/files.ts';
import { idOf, resolveId, withoutLoaderPlugin } from '../../resolve/ids.ts';
import type { ViewContext } from './compile.ts';
import { escapeAttribute, replaceValue } from '../edits.ts';
import type { Edit } from '../edits.ts';
import type { Attribute, View } from '../../read/view.ts';

const requestAttributes =
  /^((require|import) from|compose view(-model)?|router-view layout-view(-model)?)$/;

interface ViewRequest {
  attribute: Attribute;
  id: string;
}

/** Several steps ask, and each answer takes looks at the disk. */
const requestsOf = new WeakMap<View, ViewRequest[]>();

/** The attributes that name another module by a fixed id, with the id as the loader needs it. */
export function findRequests(view: View, context: Omit<ViewContext, 'minify'>): ViewRequest[] {
  if (!requestsOf.has(view)) requestsOf.set(view, readRequests(view, context));
  return requestsOf.get(view)!;
}

function readRequests({ attributes }: View, context: Omit<ViewContext, 'minify'>): ViewRequest[] {
  const composes = new Set(
    attributes
      .filter(({ name, value }) => name === 'as-element' && value === 'compose')
      .map(({ tagStart }) => tagStart),
  );
  return attributes
    .filter(({ element, tagStart, name, value }) => {
      const isRequest = requestAttributes.test(
        `${composes.has(tagStart) ? 'compose' : element} ${name}`,
      );
      return isRequest && value.trim() !== '' && !value.includes('${');
    })
    .map((attribute) => ({ attribute, id: plainId(attribute.value, context) }));
}

export function respellRequests(view: View, context: ViewContext): Edit[] {
  return findRequests(view, context)
    .filter(({ attribute, id }) => id !== attribute.value)
    .map(({ attribute, id }) => replaceValue(attribute, escapeAttribute(id)));
}

/** Aurelia tells a stylesheet by its id's ending, which must therefore be the file's. */
function plainId(
  request: string,
  { file: referrer, inputs: { project } }: Omit<ViewContext, 'minify'>,
): string {
  const id = withoutLoaderPlugin(request.trim()).replace(/^(\/(?!\/)|~(?!\/))/, '');
  const mayBeStylesheet = id.endsWith('.css') || !id.startsWith('.');
  const file = mayBeStylesheet && resolveId(project, id, referrer);
  if (!file || !stylesheetPattern.test(file)) return id;
  return stylesheetPattern.test(id)
    ? id.replace(stylesheetPattern, extname(file))
    : idOf(project, file);
}
