// Vite's part in the settings `src` and `output`.
import type { Plugin, UserConfig } from 'vite';
import { publishBuild } from '../core/link/publish.ts';
import { plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import type { Session } from './session.ts';

export function outputPlugin(session: Session): Plugin {
  let isWritten = false;
  function publish(): void {
    if (!isWritten) return;
    isWritten = false;
    try {
      publishBuild(session.project, session.ownPublicPath);
    } catch (error) {
      throw plainError(error);
    }
  }
  return {
    name: 'aurelia:output',
    config(config, { command, isPreview }) {
      const { settings, layout } = session.project;
      if (process.env.VITEST) return testsInSources(session.project, config);
      if (!settings.output) return undefined;
      if (config.build?.outDir && session.project.path(config.build.outDir) !== layout.outputDir)
        throw plainError(
          "Both output in aurelia.config.mjs and Vite's outDir say where a build goes. Remove outDir.",
        );
      if (command !== 'build')
        return { build: { outDir: (isPreview && layout.publishDir) || layout.outputDir } };
      return {
        build: { outDir: layout.outputDir, emptyOutDir: true },
        experimental: {
          renderBuiltUrl:
            config.experimental?.renderBuiltUrl ??
            ((_, { hostType }) => (hostType === 'html' ? undefined : { relative: true })),
        },
      };
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        isWritten = true;
        if (this.meta.watchMode) publish();
      },
    },
    // Other plugins write files as late as this.
    closeBundle: { order: 'post', sequential: true, handler: publish },
  };
}

/** What Vitest is told to look for in src/, it looks for in the folder of the sources. */
function testsInSources(project: Project, config: UserConfig): UserConfig | undefined {
  const folder = project.relativePath(project.layout.sourceDir);
  if (folder === 'src') return undefined;
  const moved = (patterns?: string[]): string[] | undefined =>
    patterns
      ?.map((pattern) => pattern.replace(/^(src|\{src,[^}]*\})(?=\/\*)/, () => folder))
      .filter((pattern) => !patterns.includes(pattern));
  const { include, coverage } = Object(Reflect.get(config, 'test'));
  const test = {
    include: moved(include),
    ...(coverage && { coverage: { include: moved(coverage.include) } }),
  };
  return { test } as UserConfig;
}
