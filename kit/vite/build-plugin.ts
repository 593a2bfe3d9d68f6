import type { Plugin } from 'vite';
import { plainError, reasonsOf } from '../core/project/problems.ts';
import { runTsc } from '../core/check/types.ts';
import type { Session } from './session.ts';

/** Lets a build fail with a message alone, and adds what follows one: declarations and the analysis. */
export function buildPlugin(session: Session): Plugin {
  let isAnalysis = false;
  return {
    name: 'aurelia:build',
    apply: 'build',
    config(_, { mode }) {
      isAnalysis = mode === 'analyze';
    },
    // Left to Vite, a failure would be printed with its stack and all its properties.
    buildApp: {
      order: 'post',
      async handler(builder) {
        const environments = Object.values(builder.environments);
        if (environments.some(({ isBuilt }) => isBuilt)) return;
        try {
          for (const environment of environments) await builder.build(environment);
        } catch (error) {
          throw plainError(reasonsOf(error));
        }
      },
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
