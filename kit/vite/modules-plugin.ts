import { cpSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { isFileLoadingAllowed } from 'vite';
import type { DevEnvironment, Plugin } from 'vite';
import { textStatements } from '../aurelia1/texts.ts';
import { readsView } from '../aurelia2/convention-imports.ts';
import { needsCompiling } from '../core/compile/scripts/compile.ts';
import { refuseUnknownLoaders } from '../core/link/loaders.ts';
import { loadPackageScript, loadScript, loadVirtual } from '../core/link/modules.ts';
import { effectsOf } from '../core/link/side-effects.ts';
import {
  concernsLinker,
  parseVirtual,
  resolveImport,
  resolveMissing,
  virtual,
  virtualPrefix,
} from '../core/link/specifiers.ts';
import { WaitingModules } from '../core/link/waiting.ts';
import { isFile, isInside, readText, scriptPattern, withSlashes } from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import { checkJson } from '../core/project/json.ts';
import { runtimeFile } from '../core/project/kit.ts';
import { plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { packageAround } from '../core/resolve/packages.ts';
import { isPackageScript, prebundled } from './prebundled.ts';
import { savedViewsId, savedViewsModule } from './saved-views.ts';
import { followSaves } from './saves.ts';
import type { Compilations } from './saves.ts';
import type { Session } from './session.ts';

/** The dev server's copies of assets. They outlive it, as prebundled packages may link to them. */
export function servedAssetsDir(project: Project): string {
  return project.path('node_modules/.vite-aurelia');
}

export function serveAssets({ project, assets }: Inputs): void {
  for (const [url, file] of assets)
    cpSync(file, join(servedAssetsDir(project), url), { dereference: true });
}

/** Hands scripts, views and stylesheets to the kit's compilers, and links them for Aurelia. */
export function modulesPlugin(session: Session, scope: 'app' | 'worker' | 'packages'): Plugin {
  const used: Compilations['used'] = new Map();
  const embeddedViews = new Map<string, string>();
  const savedViews = new Set<string>();
  /** The modules that some other has imported, unlike one whose address was merely typed. */
  const imported = new Set<string>();
  const isServed = (): boolean => scope === 'packages' || !session.options.isBundled;
  const isPrebundled = (file: string): boolean =>
    session.cacheDir !== undefined && isInside(file, session.cacheDir);

  function importedId(target: string): string {
    const id = target.startsWith(virtualPrefix) ? `\0${target}` : withSlashes(target);
    imported.add(id);
    return id;
  }

  async function compile<Result>(
    context: Pick<import('vite').Rolldown.PluginContext, 'addWatchFile' | 'emitFile' | 'meta'>,
    id: string,
    step: (inputs: Inputs) => Promise<Result>,
  ): Promise<Result> {
    const usage = { inputs: new Inputs(session.project), hasFailed: false };
    const { files, folders, assets } = usage.inputs;
    used.set(id, usage);
    try {
      return await step(usage.inputs);
    } catch (error) {
      usage.hasFailed = true;
      // The repair may come in a file that the failed compiler never reached.
      folders.set(session.project.layout.sourceDir, []);
      throw plainError(error);
    } finally {
      if (isServed()) serveAssets(usage.inputs);
      else {
        if (context.meta.watchMode)
          for (const path of [...files.keys(), ...folders.keys()]) context.addWatchFile(path);
        for (const [fileName, file] of assets)
          context.emitFile({ type: 'asset', fileName, source: readFileSync(file) });
      }
    }
  }

  return {
    name: 'aurelia:modules',
    enforce: 'pre',

    buildStart() {
      session.waiting.modules = new WaitingModules(session.project);
    },

    resolveId: {
      filter: { id: { exclude: [/^\0/, /^\/@/, /^vite\//] } },
      async handler(request, importerId, { kind, ...rest }) {
        const { project } = session;
        // Prebundling waits for Vite's scan, so the scan must not wait for it.
        if ('scan' in rest && rest.scan) return undefined;
        const specifier = request.replace(/^\//, '');
        if (specifier === savedViewsId) return `\0${savedViewsId}`;
        if (specifier.startsWith(virtualPrefix))
          return importerId && !importerId.endsWith('.html')
            ? importedId(specifier)
            : `\0${specifier}`;
        const made = importerId === undefined ? undefined : parseVirtual(importerId);
        const isFromKit = made !== undefined;
        // A view's module imports what the view does.
        const importer = made
          ? made.kind === 'text'
            ? project.path(made.argument)
            : project.layout.pageFile
          : join(importerId?.replace(/\?.*/s, '') ?? '');
        // A page's links, and a stylesheet's, are addresses.
        const isFromScript = isFromKit || (isAbsolute(importer) && scriptPattern.test(importer));
        if (!isFromScript || isPrebundled(importer) || !concernsLinker(project, request, importer))
          return undefined;

        const target = resolveImport(
          project,
          request,
          importer,
          kind === 'require-call' ? 'require' : 'import',
        );
        const { kind: targetKind, argument = '' } = parseVirtual(target ?? '') ?? {};
        if (targetKind === 'style' && !isFromKit)
          session.scriptsStylesheets.add(project.path(argument));
        const isView = targetKind === 'text' && !project.framework.hasLoader;
        if (
          isView &&
          !isFromKit &&
          session.options.hot &&
          readsView(importer, project.path(argument))
        )
          session.scriptsStylesheets.add(project.path(argument));
        if (target?.startsWith(virtualPrefix)) return importedId(target);
        if (!target) {
          refuseUnknownLoaders(project, request, importer);
          if (process.env.VITEST || !project.isOwn(importer)) return undefined;
          const other = await this.resolve(request, importerId, { kind, ...rest, skipSelf: true });
          if (other && !other.id.includes('vite-browser-external')) return other;
          return compile(this, `${importerId}?${request}`, async () =>
            importedId(resolveMissing(project, request, importer)),
          );
        }
        if (target.includes('?'))
          return this.resolve(target, importerId, { kind, ...rest, skipSelf: true });
        if (!isPackageScript(project, target)) return importedId(target);
        if (scope === 'app' && isServed()) {
          const bundled = await prebundled(project, target, this.environment as DevEnvironment);
          if (bundled || process.env.VITEST) return bundled;
        }
        return {
          id: withSlashes(target),
          packageJsonPath: join(packageAround(project, target).dir, 'package.json'),
        };
      },
    },

    load: {
      filter: {
        id: [
          /^\0(aurelia-kit:|virtual:aurelia-saved-views)/,
          /^[^\0]*\.[cm]?[jt]sx?(\?(worker_file|v=).*)?$/,
          /placeholder\.js/,
        ],
      },
      async handler(id) {
        const { project } = session;
        const isWorker = scope === 'worker' || id.includes('?worker_file');
        const options = { ...session.options, ...(isWorker && { hot: undefined }) };
        if (id === `\0${savedViewsId}`) return savedViewsModule(project, savedViews);
        const made = parseVirtual(id);
        const file = made ? project.path(made.argument) : join(id.replace(/\?.*/s, ''));
        // Vite applies `server.fs` only to the files that it reads itself.
        const isAllowed =
          !session.options.hot ||
          imported.has(id) ||
          // Such an address can name further files.
          (made?.kind !== 'wrapped' &&
            isFileLoadingAllowed(this.environment.config, withSlashes(file)));
        if (!isAllowed) return undefined;
        if (options.hot)
          options.embedView = (view) => {
            embeddedViews.set(`${id}?view`, view);
            return compile(this, `${id}?view`, (inputs) => textStatements(view, inputs, options));
          };
        if (made) return compile(this, id, (inputs) => loadVirtual(id, inputs, options));
        if (file === runtimeFile('placeholder')) return testSetup(project);
        if (!needsCompiling(project, file) || !isFile(file)) return undefined;
        return {
          ...(await compile(this, id, (inputs) => loadScript(file, inputs, options))),
          ...effectsOf(project, file),
          moduleType: 'js',
        };
      },
    },

    transform: {
      filter: { id: { include: /\.([cm]?js|json)$/, exclude: /^\0/ } },
      async handler(code, id) {
        const file = join(id);
        if (!isAbsolute(file) || isPrebundled(file) || needsCompiling(session.project, file))
          return undefined;
        if (file.endsWith('.json'))
          return void (session.project.isOwn(file) && checkJson(code, file));
        const linked = await compile(this, id, (inputs) =>
          loadPackageScript({ code }, file, inputs, session.options),
        );
        const effects = effectsOf(session.project, file);
        return linked ? { code: linked.code, map: linked.map ?? null, ...effects } : effects;
      },
    },

    // Vite would go on sending the importers of a file that is gone, as they were.
    // https://github.com/vitejs/vite/issues/23527
    watchChange(path, { event }) {
      if (event !== 'delete' || this.environment?.mode !== 'dev') return;
      if ([...used.values()].some(({ inputs }) => inputs.files.has(join(path))))
        this.environment.moduleGraph.invalidateAll();
    },

    hotUpdate: followSaves(session, { used, embeddedViews, savedViews }),
  };
}

/** Vitest's setup file, which does what the page would. */
function testSetup(project: Project): string {
  const scripts = (project.settings.prepend ?? []).map(
    (path) => `(0, eval)(${JSON.stringify(readText(project.path(path)))});`,
  );
  return [...scripts, `await import(${JSON.stringify(virtual('setup'))});`].join('\n');
}
