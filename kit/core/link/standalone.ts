import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import type { Plugin } from 'esbuild';
import { assetUrl } from '../compile/assets.ts';
import { applyEdits } from '../compile/edits.ts';
import { needsCompiling } from '../compile/scripts/compile.ts';
import type { Script } from '../compile/scripts/script.ts';
import { definitionsOf } from '../project/constants.ts';
import type { Inputs } from '../project/inputs.ts';
import { plainError } from '../project/problems.ts';
import { Syntax } from '../read/syntax.ts';
import { foreignEdits } from './foreign.ts';
import type { LinkOptions } from './options.ts';
import { parseVirtual, resolveImport, resolveMissing } from './specifiers.ts';

interface Loaders {
  loadScript(file: string, inputs: Inputs, options: LinkOptions): Promise<Script>;
  loadVirtual(specifier: string, inputs: Inputs, options: LinkOptions): Promise<string>;
}

/** Bundles a script that the browser fetches by itself, such as a worker's, and gives its address. */
export async function publishStandalone(
  file: string,
  inputs: Inputs,
  { linker, minify, fallback }: LinkOptions,
  { loadScript, loadVirtual }: Loaders,
): Promise<string> {
  const { project } = inputs;
  const options: LinkOptions = {
    linker,
    minify,
    fallback,
    sourceMaps: false,
    isBundled: true,
    defer: (specifier) => `require(${JSON.stringify(specifier)})`,
  };
  const plugin: Plugin = {
    name: 'aurelia-kit',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path: request, importer, namespace, kind }) => {
        const from = namespace === 'file' && importer ? importer : project.layout.pageFile;
        const path =
          resolveImport(project, request, from, kind === 'require-call' ? 'require' : 'import') ??
          resolveMissing(project, request, from);
        return { path, namespace: parseVirtual(path) ? 'aurelia-kit' : 'file' };
      });
      onLoad({ filter: /./, namespace: 'aurelia-kit' }, async ({ path }) => ({
        contents: await loadVirtual(path, inputs, options),
      }));
      onLoad({ filter: /\.[cm]?[jt]sx?$/ }, async ({ path }) => {
        if (needsCompiling(project, path))
          return { contents: (await loadScript(path, inputs, options)).code };
        const code = inputs.read(path);
        return { contents: applyEdits(code, foreignEdits(project, new Syntax(code, path))) };
      });
    },
  };
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [file],
    absWorkingDir: project.root,
    bundle: true,
    format: 'esm',
    minify,
    define: definitionsOf(project),
    plugins: [plugin],
    logLevel: 'silent',
    write: false,
  }).catch(({ errors }) =>
    Promise.reject(plainError(errors.map(({ text }: { text: string }) => text).join('\n'))),
  );
  const [{ hash, contents }] = outputFiles;
  const bundle = join(
    project.layout.cacheDir,
    Buffer.from(hash).toString('hex'),
    `${parse(file).name}.js`,
  );
  mkdirSync(dirname(bundle), { recursive: true });
  writeFileSync(bundle, contents);
  const url = assetUrl(bundle, inputs);
  // Its sources are watched instead.
  inputs.files.delete(bundle);
  return url;
}
