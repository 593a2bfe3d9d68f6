import { parse } from 'node:path';
import type { BuildFailure, OutputFile, Plugin } from 'esbuild';
import { publishContents } from '../compile/assets.ts';
import { applyEdits } from '../compile/edits.ts';
import { needsCompiling } from '../compile/scripts/compile.ts';
import { hasOlderBrowsers, scriptTargetOf } from '../compile/scripts/lower.ts';
import type { Script } from '../compile/scripts/script.ts';
import { definitionsOf } from '../project/constants.ts';
import type { Inputs } from '../project/inputs.ts';
import { plainError } from '../project/problems.ts';
import { Syntax } from '../read/syntax.ts';
import { fileUrlEdits, ownAddress } from './file-urls.ts';
import type { Format } from './file-urls.ts';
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
  { linker, minify, fallback, standalones = [] }: LinkOptions,
  loaders: Loaders,
  format: Format = 'module',
): Promise<string> {
  const { project } = inputs;
  const { loadScript, loadVirtual } = loaders;
  if (standalones.at(-1) === file) return ownAddress;
  if (standalones.includes(file))
    throw new Error(
      `${[...standalones, file].map((each) => project.relativePath(each)).join(' starts ')}, but two workers cannot hold each other's address. Send one of the addresses in a message.`,
    );
  const options: LinkOptions = {
    linker,
    minify,
    fallback,
    standalones: [...standalones, file],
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
        const syntax = new Syntax(code, path);
        const urls = await fileUrlEdits(syntax, inputs, (script, itsFormat) =>
          publishStandalone(script, inputs, options, loaders, itsFormat),
        );
        return { contents: applyEdits(code, [...foreignEdits(project, syntax), ...urls]) };
      });
    },
  };
  const { build } = await import('esbuild');
  const target = { ...(await scriptTargetOf(project)), keepNames: await hasOlderBrowsers(project) };
  const bundle = (isModule: boolean): Promise<{ outputFiles: OutputFile[] }> =>
    build({
      entryPoints: [file],
      absWorkingDir: project.root,
      bundle: true,
      format: isModule ? 'esm' : 'iife',
      minify,
      ...target,
      define: {
        ...definitionsOf(project),
        ...(!isModule && { 'import.meta.url': 'self.location.href' }),
      },
      plugins: [plugin],
      logLevel: 'silent',
      write: false,
    });
  const { outputFiles } = await bundle(format === 'module')
    .catch((failure: BuildFailure) => {
      if (
        format === 'module' ||
        !failure.errors.some(({ text }) => text.startsWith('Top-level await'))
      )
        throw failure;
      if (format === 'either') return bundle(true);
      const text = `${project.relativePath(file)} needs top-level await, which a classic worker lacks. Start it with { type: 'module' }.`;
      return Promise.reject({ errors: [{ text }] });
    })
    .catch(({ errors }: BuildFailure) =>
      Promise.reject(plainError(errors.map(({ text }) => text).join('\n'))),
    );
  return publishContents(`${parse(file).name}.js`, outputFiles[0].contents, inputs);
}
