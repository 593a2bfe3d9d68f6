import type { Plugin } from 'vite';
import { addPwa } from '../core/link/pwa.ts';
import { plainError } from '../core/project/problems.ts';
import { retireWorker } from '../core/serve/retire-worker.ts';
import type { Session } from './session.ts';

/** It must come before the plugins that serve files from the `output` folder, and publish to it. */
export function pwaPlugin(session: Session): Plugin {
  let written: string | undefined;
  async function finish(): Promise<void> {
    const folder = written;
    written = undefined;
    if (!folder) return;
    await addPwa(session.project, folder, session.ownPublicPath).catch((error) => {
      throw plainError(error);
    });
  }
  return {
    name: 'aurelia:pwa',
    configureServer: ({ middlewares }) => void middlewares.use(retireWorker),
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({ dir }) {
        written = dir;
        if (this.meta.watchMode) await finish();
      },
    },
    // Other plugins write files as late as this.
    closeBundle: { order: 'post', sequential: true, handler: finish },
  };
}
