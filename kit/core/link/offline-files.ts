// Which of a build's files the service worker keeps.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { filesUnder, pathFrom } from '../project/files.ts';
import { workerName } from '../project/pwa.ts';

export interface OfflineFile {
  url: string;
  revision: string;
}

const mostMegabytes = 2;

const neverAskedFor = /\.(map|gz|br|LICENSE\.txt)$/;
/** A host reads these and does not serve them, and one file that fails keeps the worker from installing. */
const forTheHost =
  /(^|\/)(\.|[^./]+$|web\.config$)|^(staticwebapp\.config\.json|_routes\.json|_worker\.js|404\.html)$|\.(php|toml)$/i;
/** Without these the app would not open, so their size does not count. */
const code = /\.([cm]?js|css|html)$/;

export function offlineFiles(folder: string): OfflineFile[] {
  return filesUnder(folder).flatMap((file) => {
    const path = pathFrom(folder, file);
    if (path === workerName || neverAskedFor.test(path) || forTheHost.test(path)) return [];
    if (!code.test(path) && statSync(file).size > mostMegabytes * 2 ** 20) {
      console.log(`${path} is over ${mostMegabytes} MB, so it is not kept for offline use.`);
      return [];
    }
    const revision = createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 16);
    // The cache goes by spelling, so only what a page must escape too is escaped.
    return { url: `./${path.replace(/[%#?\\]/g, encodeURIComponent)}`, revision };
  });
}
