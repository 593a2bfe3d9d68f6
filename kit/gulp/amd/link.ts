// aurelia-cli's tracer knows neither `exports` nor the order of imports, so Rolldown follows the imports.
import { createHash } from 'node:crypto';
import { join, parse } from 'node:path';
import type { InputOptions, OutputChunk, OutputOptions, Plugin } from 'rolldown';
import { assetUrl, pageUrl } from '../../core/assets.ts';
import { minify, sourceMaps } from '../../core/au.ts';
import { scriptPattern } from '../../core/files.ts';
import type { Inputs } from '../../core/inputs.ts';
import { loadScript, loadVirtual, needsCompiling } from '../../core/link/modules.ts';
import type { LinkOptions } from '../../core/link/options.ts';
import { linkScript } from '../../core/link/scripts.ts';
import {
  concernsLinker,
  parseVirtual,
  resolveImport,
  resolveMissing,
} from '../../core/link/specifiers.ts';
import { describeMissing, plainError, reportUnresolved, warnOnce } from '../../core/problems.ts';
import { packageAround } from '../../core/resolve/packages.ts';
import { resolveFile } from '../../core/resolve/resolve.ts';
import { definitionsOf } from '../../core/settings/constants.ts';
import { layoutOf } from './bundles.ts';
import { entryId, entryModule, firstBundle, indexModule, indexPrefix } from './indexes.ts';
import { registeredFiles, scripts, stylesheets, views } from './modules.ts';

export interface Linked {
  chunks: OutputChunk[];
  /** Workers' scripts, by URL. */
  workers: Map<string, string>;
}

const fileUrl =
  /(\bnew\s+(?:Shared)?Worker\s*\(\s*)?\bnew\s+URL\s*\(\s*(['"`])([^'"`$\n]+)\2\s*,\s*import\.meta\.url\s*,?\s*\)/g;
// Aurelia's conventions read class names.
const keepNames = { class: true, function: false };

export async function link(inputs: Inputs, isForTests: boolean): Promise<Linked> {
  const { project } = inputs;
  const { bundleOf, vendor, loaderConfig } = layoutOf(project);
  const registered = new Set(registeredFiles());
  const workers = new Map<string, string>();
  const options: LinkOptions = {
    minify,
    sourceMaps,
    isBundled: true,
    defer: (specifier) => `require(${JSON.stringify(specifier)})`,
    isRegistered: (file) => registered.has(file),
    isExternal: (id) =>
      Object.keys(loaderConfig.paths ?? {}).some((name) => `${id}/`.startsWith(`${name}/`)),
    compiled: {
      script: (file) => scripts.get(file),
      view: (file) => views.get(file),
      stylesheet: (file) => stylesheets.get(file),
    },
  };

  /** Publishes what `new URL('./x', import.meta.url)` points at. A worker's script is bundled first. */
  async function withFileUrls(code: string, file: string): Promise<string> {
    for (const [whole, worker = '', , request] of code.includes('import.meta.url')
      ? code.matchAll(fileUrl)
      : []) {
      const target =
        resolveFile(project, `./${request}`, file) || resolveFile(project, request, file);
      if (!target && /^\.\.?\/.*\.\w+$/.test(request))
        reportUnresolved(project, file, describeMissing(project, request, file));
      if (!target || request.endsWith('/')) continue;
      const url =
        worker && scriptPattern.test(target)
          ? await bundleWorker(target)
          : assetUrl(target, inputs);
      code = code.replace(
        whole,
        () => `${worker}new URL(${JSON.stringify(url)}, ${pageUrl})${whole.replace(/[^\n]/g, '')}`,
      );
    }
    return code;
  }

  async function bundleWorker(file: string): Promise<string> {
    const [{ code }] = await generate(file, {
      format: 'es',
      codeSplitting: false,
      sourcemap: false,
    });
    const url = `assets/${parse(file).name}-${createHash('sha256').update(code).digest('hex').slice(0, 10)}.js`;
    workers.set(url, code);
    return url;
  }

  const plugin: Plugin = {
    name: 'aurelia-kit',
    async resolveId(request, importerId, { kind }) {
      if (request.startsWith('\0aurelia') || !importerId) return request;
      const importer = importerId.startsWith('\0') ? project.pageFile : importerId;
      if (options.isExternal?.(request)) return { id: request, external: true };
      if (!concernsLinker(project, request, importer)) return undefined;
      const target =
        resolveImport(project, request, importer, kind === 'require-call' ? 'require' : 'import') ??
        resolveMissing(project, request, importer);
      if (parseVirtual(target)) return `\0${target}`;
      return project.isOwn(target)
        ? target
        : { id: target, packageJsonPath: join(packageAround(project, target).dir, 'package.json') };
    },
    async load(id) {
      if (id === entryId) return entryModule(project);
      if (id.startsWith(indexPrefix))
        return indexModule(id.slice(indexPrefix.length), inputs, options, isForTests);
      if (parseVirtual(id)) return loadVirtual(id, inputs, options);
      if (id.startsWith('\0')) return undefined;
      if (project.isOwn(id) || !id.includes('node_modules')) inputs.track(id);
      if (!needsCompiling(project, id)) return undefined;
      const { code, map } = await loadScript(id, inputs, options);
      return { code: await withFileUrls(code, id), map, moduleType: 'js' };
    },
    transform: {
      filter: { id: { include: /\.[cm]?js$/, exclude: /^\0/ } },
      async handler(code, id) {
        if (needsCompiling(project, id)) return undefined;
        const linked = await withFileUrls(
          (await linkScript(code, id, inputs, options)) ?? code,
          id,
        );
        return linked === code ? undefined : { code: linked, map: null };
      },
    },
  };

  async function generate(input: string, output: OutputOptions): Promise<OutputChunk[]> {
    const { rolldown } = project.load<typeof import('rolldown')>('rolldown', 'The CLI bundler');
    const config: InputOptions = {
      input: { start: input },
      cwd: project.root,
      platform: 'browser',
      tsconfig: false,
      plugins: [plugin],
      preserveEntrySignatures: 'allow-extension',
      shimMissingExports: project.settings.unresolved === 'warn',
      transform: { define: { ...definitionsOf(project), 'import.meta.url': 'self.location.href' } },
      onLog: (_, { code, message }) => void (code === 'IMPORT_IS_UNDEFINED' && warnOnce(message)),
    };
    const build = await rolldown(config);
    try {
      const minifying = minify && { mangle: { keepNames }, compress: { keepNames } };
      const { output: files } = await build.generate({
        minify: minifying,
        comments: { legal: true, annotation: !minify, jsdoc: !minify },
        ...output,
      });
      return files.filter((file) => file.type === 'chunk');
    } catch (error) {
      const { errors = [error] } = Object(error);
      throw plainError(errors.map(({ message }: Error) => message).join('\n'));
    } finally {
      await build.close();
    }
  }

  let eager: Set<string> | undefined;
  const chunks = await generate(entryId, {
    format: 'cjs',
    dir: project.path(layoutOf(project).baseUrl),
    exports: 'named',
    sourcemap: sourceMaps && 'hidden',
    entryFileNames: '[name].js',
    chunkFileNames: '[name].js',
    strictExecutionOrder: true,
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        {
          name(id, graph) {
            if (id === entryId) return null;
            if (id.startsWith(indexPrefix)) return id.slice(indexPrefix.length);
            // A package that is only ever imported with import() gets a file of its own.
            if (!eager) {
              eager = new Set([
                entryId,
                ...layoutOf(project).bundles.map(({ name }) => indexPrefix + name),
              ]);
              for (const each of eager)
                for (const imported of graph.getModuleInfo(each)?.importedIds ?? [])
                  eager.add(imported);
            }
            const { kind = 'file', argument = id } = parseVirtual(id) ?? {};
            if (kind === 'start') return firstBundle(project).name;
            const isFile =
              !argument.startsWith('\0') && !['setup', 'global', 'empty', 'missing'].includes(kind);
            return (
              (isFile && bundleOf(project.path(argument))?.name) ||
              (eager.has(id) ? vendor.name : null)
            );
          },
        },
      ],
    },
  });
  return { chunks, workers };
}
