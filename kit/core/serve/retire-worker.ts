import { removeWorker } from '../../runtime/inline/remove-worker.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { workerName } from '../project/pwa.ts';
import type { Middleware } from './middleware.ts';

/**
 * A build that was once served at this address, even another project's, has left its worker in the
 * browser, which shows that build in place of the dev server's page. Its update removes it.
 */
export const retireWorker: Middleware = ({ url = '', headers }, response, next) => {
  if (headers['service-worker'] !== 'script' || !url.endsWith(`/${workerName}`)) return next();
  response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-store' });
  response.end(inlineCall(removeWorker, 'self'));
};
