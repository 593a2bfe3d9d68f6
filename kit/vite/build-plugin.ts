import type { Plugin } from 'vite';
import { plainError } from '../core/problems.ts';
import { hasTypes, runTsc, runTypeCheck } from '../core/type-check.ts';
import type { Session } from './session.ts';

/** Checks types beside a build, and lets it fail with a message alone. */
export function buildPlugin(session: Session): Plugin {
  let check: Promise<unknown> | undefined;
  let isAnalysis = false;
  return {
    name: 'aurelia:build',
    apply: 'build',
    config({ build }, { mode }) {
      isAnalysis = mode === 'analyze';
      if (hasTypes(session.project) && !build?.watch)
        check = runTypeCheck(session.project).catch(plainError);
    },
    // Vite prints the stack of the error in which it collects the others.
    buildEnd(error) {
      if (error) Error.stackTraceLimit = 0;
    },
    renderError() {
      Error.stackTraceLimit = 0;
    },
    async generateBundle() {
      const failure = await check;
      if (!failure) return;
      Error.stackTraceLimit = 0;
      throw failure;
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler({ dir }) {
        if (session.project.isPlugin) await runTsc(session.project, 'tsconfig.package.json');
        if (isAnalysis)
          (await import('../core/analysis/report.ts')).writeAnalysis(session.project, dir);
      },
    },
  };
}
