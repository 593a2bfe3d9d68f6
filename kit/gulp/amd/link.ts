// aurelia-cli's tracer knows neither `exports` nor the order of imports, so Rolldown follows the imports.
import { join } from 'node:path';
import type { InputOptions, OutputChunk, OutputOptions, Plugin } from 'rolldown';
import { minify, sourceMaps } from '../../au/command.ts';
import { aurelia1Linker } from '../../aurelia1/linker.ts';
import { needsCompiling } from '../../core/compile/scripts/compile.ts';
import type { Script } from '../../core/compile/scripts/script.ts';
import { loadPackageScript, loadScript, loadVirtual } from '../../core/link/modules.ts';
import type { LinkOptions } from '../../core/link/options.ts';
import { effectsOf } from '../../core/link/side-effects.ts';
import {
  concernsLinker,
  parseVirtual,
  resolveImport,
  resolveMissing,
} from '../../core/link/specifiers.ts';
import { definitionsOf } from '../../core/project/constants.ts';
import type { Inputs } from '../../core/project/inputs.ts';
import { plainError, reasonsOf } from '../../core/project/problems.ts';
import { perProject } from '../../core/project/project.ts';
import { packageAround } from '../../core/resolve/packages.ts';
import { awaitsPlugin } from './awaits-plugin.ts';
import { bundlingOf } from './bundles.ts';
import { entryId, entryModule, firstBundle, indexModule, indexPrefix } from './indexes.ts';
import { memoryOf } from './memory.ts';
import { compiledOf, registeredFiles } from './modules.ts';

// Aurelia's conventions read class names.
const keepNames = { class: true, function: false };

/** With its source map as text, which is too large to parse for every build. */
export type Chunk = Pick<
  OutputChunk,
  'code' | 'dynamicImports' | 'fileName' | 'imports' | 'isEntry' | 'name'
> & { map?: string };

/** Whether a build has met a top-level `await`. */
const awaitsOf = perProject(() => ({ areMet: false }));

export async function link(inputs: Inputs, isForTests: boolean): Promise<Chunk[]> {
  const { project } = inputs;
  const memory = memoryOf(project);
  const { bundleOf, vendor, loaderConfig } = bundlingOf(project);
  const registered = new Set(registeredFiles());
  const { scripts, views, stylesheets } = compiledOf(project);
  const options: LinkOptions = {
    linker: aurelia1Linker,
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

  const plugin: Plugin = {
    name: 'aurelia-kit',
    async resolveId(request, importerId, { kind }) {
      if (request.startsWith('\0aurelia') || !importerId) return request;
      const importer = importerId.startsWith('\0') ? project.layout.pageFile : importerId;
      if (options.isExternal?.(request)) return { id: request, external: true };
      if (!concernsLinker(project, request, importer)) return undefined;
      const key = `${kind} ${request} ${importer}`;
      const target =
        memory.targets.get(key) ??
        resolveImport(project, request, importer, kind === 'require-call' ? 'require' : 'import') ??
        resolveMissing(project, request, importer);
      if (registered.has(target) || project.isInstalled(target)) memory.targets.set(key, target);
      if (parseVirtual(target)) return `\0${target}`;
      return project.isOwn(target)
        ? target
        : { id: target, packageJsonPath: join(packageAround(project, target).dir, 'package.json') };
    },
    async load(id) {
      if (id === entryId) return entryModule(project);
      if (id.startsWith(indexPrefix))
        return indexModule(id.slice(indexPrefix.length), inputs, options, memory, isForTests);
      if (parseVirtual(id)) return loadVirtual(id, inputs, options);
      if (id.startsWith('\0')) return undefined;
      if (project.isInstalled(id)) inputs.probed.add(id);
      else inputs.track(id);
      if (!needsCompiling(project, id)) return undefined;
      const { code = '', map } = scripts.get(id) ?? {};
      const step = (used: Inputs): Promise<Script> => loadScript(id, used, options);
      // What `import *` becomes depends on the imported file.
      const isReusable = code && !code.includes('import *');
      return {
        ...(await (isReusable ? memory.reuse(id, code + map, inputs, step) : step(inputs))),
        ...effectsOf(project, id),
        moduleType: 'js',
      };
    },
    transform: {
      filter: { id: { include: /\.[cm]?js$/, exclude: /^\0/ } },
      async handler(code, id) {
        if (needsCompiling(project, id)) return undefined;
        const linked = await memory.reuse(id, code, inputs, (used) =>
          loadPackageScript({ code }, id, used, options),
        );
        const effects = effectsOf(project, id);
        return linked ? { code: linked.code, map: linked.map ?? null, ...effects } : effects;
      },
    },
  };

  async function generate(output: OutputOptions): Promise<Chunk[]> {
    const { rolldown } = project.load<typeof import('rolldown')>('rolldown', 'The CLI bundler');
    const config: InputOptions = {
      input: { start: entryId },
      cwd: project.root,
      platform: 'browser',
      tsconfig: false,
      plugins: [plugin, awaitsOf(project).areMet && awaitsPlugin(project, options)],
      preserveEntrySignatures: 'allow-extension',
      shimMissingExports: project.settings.unresolved === 'warn',
      transform: { define: { ...definitionsOf(project), 'import.meta.url': 'self.location.href' } },
      onLog: (_, { code, message }) =>
        void (code === 'IMPORT_IS_UNDEFINED' && project.warnOnce(message)),
    };
    const build = await rolldown(config);
    try {
      const minifying = minify && { mangle: { keepNames }, compress: { keepNames } };
      const { output: files } = await build.generate({
        minify: minifying,
        comments: { legal: true, annotation: !minify, jsdoc: !minify },
        ...output,
      });
      return files
        .filter((file) => file.type === 'chunk')
        .map(({ code, dynamicImports, fileName, imports, isEntry, name }) => {
          const asset = files.find((file) => file.fileName === `${fileName}.map`);
          const map = asset?.type === 'asset' ? String(asset.source) : undefined;
          return { code, dynamicImports, fileName, imports, isEntry, name, map };
        });
    } catch (error) {
      const awaits = awaitsOf(project);
      if (awaits.areMet || !/top-level await/i.test(String(Object(error).message)))
        throw plainError(reasonsOf(error));
      awaits.areMet = true;
      return await generate(output);
    } finally {
      await build.close();
    }
  }

  let eager: Set<string> | undefined;
  return generate({
    format: 'cjs',
    dir: project.path(bundlingOf(project).baseUrl),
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
                ...bundlingOf(project).bundles.map(({ name }) => indexPrefix + name),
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
}
