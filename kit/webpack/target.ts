// webpack's part in compiling for the project's browsers. Its own `target` governs only its glue.
import type { Compilation, Compiler, sources } from 'webpack';
import { lowerScript } from '../core/compile/scripts/lower.ts';
import { browsersOf } from '../core/project/browsers.ts';
import { Problem, plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';

const name = 'aurelia-kit:target';

export function connectTarget({ options, hooks, webpack }: Compiler, project: Project): void {
  for (const target of [options.target || []].flat()) {
    if (/^es[35]$|^browserslist:/.test(target))
      throw new Problem(
        `webpack's target cannot be "${target}". Use ['web', 'es2022'], and list the browsers under browserslist in package.json.`,
      );
    // The kit's compilers write ES2022.
    if (/^es20(1\d|2[01])$/.test(target)) project.bundlerTargets.push(target);
  }
  const { targets } = browsersOf(project);
  if (targets.length === 0) return;
  hooks.compilation.tap(name, (compilation) => {
    webpack.javascript.JavascriptModulesPlugin.getCompilationHooks(compilation).chunkHash.tap(
      name,
      (_, hash) => void hash.update(targets.join()),
    );
    // After the minifier, which may bring newer syntax in, and before the source maps are written.
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 1;
    compilation.hooks.processAssets.tapPromise({ name, stage }, () =>
      lowerChunks(compilation, project),
    );
  });
}

async function lowerChunks(compilation: Compilation, project: Project): Promise<void> {
  const cache = compilation.getCache(name);
  const files = [...compilation.chunks].flatMap((chunk) => [...chunk.files]);
  await Promise.all(
    [...new Set(files)]
      .filter((file) => /\.[cm]?js(\?|$)/.test(file))
      .map(async (file) => {
        const { source } = compilation.getAsset(file)!;
        const key = `${file} ${browsersOf(project).targets.join()}`;
        try {
          const lowered = await cache.providePromise(key, cache.getLazyHashedEtag(source), () =>
            lowerSource(compilation, project, file, source),
          );
          compilation.updateAsset(file, lowered);
        } catch (error) {
          compilation.errors.push(plainError(error));
        }
      }),
  );
}

async function lowerSource(
  { compiler, options: { output, devtool, mode } }: Compilation,
  project: Project,
  file: string,
  source: sources.Source,
): Promise<sources.Source> {
  const { RawSource, SourceMapSource } = compiler.webpack.sources;
  const map = devtool ? source.map() : null;
  const lowered = await lowerScript(
    project,
    { code: String(source.source()), map: map ? JSON.stringify(map) : undefined },
    {
      name: file,
      scope: output.module ? 'module' : output.library ? 'page' : 'none',
      minify: mode === 'production',
      sourceMaps: map !== null,
    },
  );
  if (!lowered) return source;
  return lowered.map
    ? new SourceMapSource(lowered.code, file, lowered.map)
    : new RawSource(lowered.code);
}
