// Vite's part in compiling for the project's browsers.
import type { Plugin, Rolldown, UserConfig } from 'vite';
import { lowerScript } from '../core/compile/scripts/lower.ts';
import { browsersOf } from '../core/project/browsers.ts';
import { plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import type { Session } from './session.ts';

/** Vite applies `build.target` to what it bundles. The kit does so for its own stylesheets and workers. */
export function adoptViteTarget(project: Project, { build }: UserConfig): void {
  const named = [build?.target || []].flat().flatMap((each) => each.split(','));
  if (named.includes('es5'))
    throw new Error("Vite's build.target cannot be es5. Remove it, or name es2015 or later.");
  project.bundlerTargets.push(
    ...named.filter((each) => /^(es|chrome|edge|firefox|ios|opera|safari)\d/.test(each)),
  );
}

export function targetPlugins(session: Session): Plugin[] {
  const hasTarget = (): boolean => browsersOf(session.project).targets.length > 0;
  const served: Plugin = {
    name: 'aurelia:target-served',
    apply: 'serve',
    applyToEnvironment: () => !process.env.VITEST && hasTarget(),
    transform: {
      // After Vite has read the imports, and the calls of import.meta.hot.
      order: 'post',
      filter: { id: { exclude: /[?&]direct\b/ } },
      handler: (code, name) =>
        lowerScript(
          session.project,
          { code },
          { name, scope: 'module', minify: false, sourceMaps: true, mayWait: true },
        ),
    },
  };
  const built: Plugin = {
    name: 'aurelia:target',
    apply: 'build',
    // A plugin's package is compiled by the app that uses it.
    applyToEnvironment: ({ config }) => !config.build.lib && hasTarget(),
    // Files have their names before they are lowered.
    augmentChunkHash: () => browsersOf(session.project).targets.join(),
    generateBundle: {
      order: 'post',
      async handler({ format }, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        await Promise.all(
          chunks.map((chunk) =>
            lowerChunk(session, chunk, bundle, format === 'es').catch(async (error) => {
              throw plainError((await failureIn(session.project, chunk, this)) ?? error);
            }),
          ),
        );
      },
    },
  };
  return [served, built];
}

async function lowerChunk(
  { project, options }: Session,
  chunk: Rolldown.OutputChunk,
  bundle: Rolldown.OutputBundle,
  isModule: boolean,
): Promise<void> {
  const [link = ''] = /^\/\/# sourceMappingURL=.*\s*$(?![^])/m.exec(chunk.code) ?? [];
  const mapFile = bundle[chunk.sourcemapFileName ?? ''];
  const map = mapFile?.type === 'asset' ? String(mapFile.source) : chunk.map?.toString();
  const lowered = await lowerScript(
    project,
    { code: chunk.code.slice(0, chunk.code.length - link.length), map },
    {
      name: chunk.fileName,
      scope: isModule ? 'module' : 'none',
      minify: options.minify,
      sourceMaps: map !== undefined,
    },
  );
  if (!lowered) return;
  const inline = (): string => `base64,${Buffer.from(lowered.map ?? '').toString('base64')}`;
  chunk.code = lowered.code + link.replace(/base64,.*/, inline);
  if (mapFile?.type === 'asset' && lowered.map) mapFile.source = lowered.map;
}

/** The failure of the module that is at fault, which names a file that the owner knows. */
async function failureIn(
  project: Project,
  { moduleIds }: Rolldown.OutputChunk,
  context: Pick<Rolldown.PluginContext, 'getModuleInfo'>,
): Promise<unknown> {
  try {
    for (const id of moduleIds) {
      const code = context.getModuleInfo(id)?.code ?? '';
      const name = project.relativePath(id);
      await lowerScript(
        project,
        { code },
        { name, scope: 'module', minify: false, sourceMaps: false },
      );
    }
    return undefined;
  } catch (error) {
    return error;
  }
}
