import { extname } from 'node:path';
import { stylesheetPattern } from '../../project/files.ts';
import type { Project } from '../../project/project.ts';
import { requestAttributesOf } from '../../read/view-requests.ts';
import type { Attribute, View } from '../../read/view.ts';
import { idOf, resolveId, withoutLoaderPlugin } from '../../resolve/ids.ts';
import { escapeAttribute, replaceValue } from '../edits.ts';
import type { Edit } from '../edits.ts';

export interface ViewRequest {
  attribute: Attribute;
  /** As the loader needs it. */
  id: string;
}

export function findRequests(view: View, project: Project, referrer: string): ViewRequest[] {
  return requestAttributesOf(view).map((attribute) => ({
    attribute,
    id: plainId(project, attribute.value, referrer),
  }));
}

export function requestEdits(requests: ViewRequest[]): Edit[] {
  return requests
    .filter(({ attribute, id }) => id !== attribute.value)
    .map(({ attribute, id }) => replaceValue(attribute, escapeAttribute(id)));
}

/** Aurelia tells a stylesheet by its id's ending, which must therefore be the file's. */
function plainId(project: Project, request: string, referrer: string): string {
  const id = withoutLoaderPlugin(request.trim()).replace(/^(\/(?!\/)|~(?!\/))/, '');
  const mayBeStylesheet = id.endsWith('.css') || !id.startsWith('.');
  const file = mayBeStylesheet && resolveId(project, id, referrer);
  if (!file || !stylesheetPattern.test(file)) return id;
  return stylesheetPattern.test(id)
    ? id.replace(stylesheetPattern, extname(file))
    : idOf(project, file);
}
