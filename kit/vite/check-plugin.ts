import type { Plugin } from 'vite';
import {
  ErrorOverlay,
  serveOverlayScript,
  withOverlayScript,
} from '../core/serve/error-overlay.ts';
import { BuildCheck } from '../open/build-check.ts';
import { LiveCheck } from '../open/live-check.ts';
import type { Session } from './session.ts';

/** Checks scripts and views beside a build, a watching build and the dev server. */
export function checkPlugins(session: Session): Plugin[] {
  return [inBuild(session), inWatch(session), inServer(session)];
}

function inBuild(session: Session): Plugin {
  let check: BuildCheck | undefined;
  const start = (): void => void (check ??= new BuildCheck(session.project).withTypes());
  const stop = (): void => {
    check?.stop();
    check = undefined;
  };
  return {
    name: 'aurelia:check',
    apply: ({ build }, { command }) => command === 'build' && !build?.watch,
    // With `builder`, Vite also reads configurations that it builds nothing with.
    config: ({ builder }) => (builder ? undefined : start()),
    buildStart: start,
    buildEnd: (error) => (error ? stop() : undefined),
    renderError: stop,
    // Another plugin may have turned watching on.
    watchChange: stop,
    async generateBundle() {
      await check?.report();
    },
  };
}

function inWatch(session: Session): Plugin {
  let live: LiveCheck | undefined;
  return {
    name: 'aurelia:check-watch',
    apply: ({ build }, { command }) => command === 'build' && Boolean(build?.watch),
    buildStart: () => (live ??= new LiveCheck(session.project)).pause(),
    generateBundle: () => live?.resume(),
    closeWatcher: () => live?.stop(),
  };
}

function inServer(session: Session): Plugin {
  let base: string | undefined;
  return {
    name: 'aurelia:check-server',
    apply: (_, { command }) => command === 'serve' && !process.env.VITEST,
    configureServer({ httpServer, middlewares, config }) {
      if (!httpServer) return;
      const { project } = session;
      const overlay = new ErrorOverlay();
      overlay.listen(httpServer as never);
      base = config.base;
      middlewares.use(serveOverlayScript(base));
      const isScreenCleared =
        config.clearScreen !== false && process.stdout.isTTY && !process.env.CI;
      httpServer.once('listening', () => {
        const live = new LiveCheck(project, { onVerdict: overlay.show, isScreenCleared });
        session.live = live;
        live.resume();
        httpServer.once('close', () => live.stop());
      });
    },
    // The logger pauses it at a failure.
    transform: () => session.live?.postpone(),
    watchChange: () => session.live?.resume(),
    transformIndexHtml: {
      order: 'post',
      handler: (html) => (base === undefined ? html : withOverlayScript(html, base)),
    },
  };
}
