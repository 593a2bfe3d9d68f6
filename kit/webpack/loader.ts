import { readFileSync } from 'node:fs';
import type { LoaderContext } from 'webpack';
import { viewOf } from '../aurelia1/registry.ts';
import { needsCompiling } from '../core/compile/scripts/compile.ts';
import { loadPackageScript, loadScript, loadVirtual } from '../core/link/modules.ts';
import type { LinkOptions } from '../core/link/options.ts';
import { Inputs } from '../core/project/inputs.ts';
import { plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';

export interface LoaderOptions {
  project: Project;
  options: LinkOptions;
}

type Context = LoaderContext<{ shared: LoaderOptions }>;

export const raw = true;

/** Hands scripts, views and stylesheets to the kit's compilers, and links them for Aurelia. */
export default function loader(this: Context, bytes: Buffer, earlierMap?: string | object): void {
  const done = this.async();
  const { project, options } = this.getOptions().shared;
  const inputs = new Inputs(project);
  // webpack would read each input again, for a record that only a later build could use.
  if (!this._compiler?.watchMode && !this._compiler?.options.cache) this.cacheable(false);
  compile(this, bytes, earlierMap, inputs, { ...options, hasContexts: true })
    .finally(() => {
      for (const file of inputs.files.keys()) this.addDependency(file);
      for (const file of inputs.probed) this.addMissingDependency(file);
      for (const folder of inputs.folders.keys()) this.addContextDependency(folder);
      // The minifier would take a script among them for one of webpack's own.
      for (const [url, file] of inputs.assets)
        this.emitFile(url, readFileSync(file), undefined, { minimized: true });
    })
    .then(
      ({ code, map = earlierMap }) => done(null, code, map as string),
      (error) => {
        // The repair may come in a file that the failed compiler never reached.
        this.addContextDependency(project.layout.sourceDir);
        done(plainError(error));
      },
    );
}

async function compile(
  context: Context,
  bytes: Buffer,
  earlierMap: string | object | undefined,
  inputs: Inputs,
  options: LinkOptions,
): Promise<{ code: string | Buffer; map?: string }> {
  const { resourcePath: file, resourceQuery } = context;
  if (resourceQuery) return { code: await loadVirtual(resourceQuery.slice(1), inputs, options) };
  if (!needsCompiling(inputs.project, file)) {
    const map = typeof earlierMap === 'object' ? JSON.stringify(earlierMap) : earlierMap;
    const script = { code: String(bytes), map };
    return (await loadPackageScript(script, file, inputs, options)) ?? { code: bytes };
  }
  // A view that appears later changes its script.
  if (!viewOf(file)) context.addMissingDependency(file.replace(/\.\w+$/, '.html'));
  return loadScript(file, inputs, options, inputs.decode(bytes, file));
}
