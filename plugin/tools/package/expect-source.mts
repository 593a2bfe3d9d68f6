import { sep } from 'node:path';
import { findFile } from '../module-ids.mjs';
import { relativePath, sourceDir } from '../paths.mjs';

/** The file in src/ that a relative request means. Nothing else would be there once published. */
export function expectSource(request: string, referrer: string): string {
  const file = ['', '.{{ext}}', '/index.{{ext}}']
    .map((end) => findFile(request + end, referrer))
    .find(Boolean);
  if (file?.startsWith(sourceDir + sep)) return file;
  throw new Error(`${relativePath(referrer)} needs "${request}", which is not in src/.`);
}
