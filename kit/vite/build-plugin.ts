import type { Plugin } from 'vite';
import { plainError, reasonsOf } from '../core/project/problems.ts';
import { hasTypes, reportTypeErrors, runTsc, typeErrorsOf } from '../core/check/types.ts';
import type { Session } from './session.ts';

/** Checks types beside a build, and lets it fail with a message alone. */
export function buildPlugin(session: Session): Plugin {
  let check: Promise<string | Error> | undefined;
  let isAnalysis = false;
  return {
    name: 'aurelia:build',
    apply: 'build',
    config({ build }, { mode }) {
      isAnalysis = mode === 'analyze';
      if (hasTypes(session.project) && !build?.watch)
        check = typeErrorsOf(session.project).catch(plainError);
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
    async generateBundle() {
      const errors = (await check) ?? '';
      if (errors instanceof Error) throw errors;
      reportTypeErrors(session.project, errors);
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
