import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import type { Plugin } from 'esbuild';
import { assetUrl } from '../compile/assets.ts';
import type { Inputs } from '../project/inputs.ts';
import { loadScript, loadVirtual, needsCompiling } from './modules.ts';
import type { LinkOptions } from './options.ts';
import { parseVirtual, resolveImport, resolveMissing } from './specifiers.ts';
import { plainError } from '../project/problems.ts';
import { definitionsOf } from '../project/constants.ts';
import { asCommonJs } from './foreign.ts';

/** Bundles a script that the browser fetches by itself, such as a worker's, and gives its address. */
export async function publishStandalone(
  file: string,
  inputs: Inputs,
  { minify, fallback }: LinkOptions,
): Promise<string> {
  const { project } = inputs;
  const options: LinkOptions = {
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
        const from = namespace === 'file' && importer ? importer : project.pageFile;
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
        return { contents: asCommonJs(project, code, path) ?? code };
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
  const bundle = project.path(
    `node_modules/.cache/aurelia-kit/${Buffer.from(hash).toString('hex')}/${parse(file).name}.js`,
  );
  mkdirSync(dirname(bundle), { recursive: true });
  writeFileSync(bundle, contents);
  const url = assetUrl(bundle, inputs);
  // Its sources are watched instead.
  inputs.files.delete(bundle);
  return url;
}
