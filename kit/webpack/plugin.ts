import { isAbsolute, join, sep } from 'node:path';
import type { Compiler, RuleSetRule, WebpackPluginInstance } from 'webpack';
import { needsCompiling } from '../core/compile/scripts/compile.ts';
import { describeMissingOnce } from '../core/link/missing.ts';
import type { LinkOptions } from '../core/link/options.ts';
import { overridesSideEffects } from '../core/link/side-effects.ts';
import {
  concernsLinker,
  parseVirtual,
  resolveImport,
  resolveMissing,
} from '../core/link/specifiers.ts';
import { definitionsOf } from '../core/project/constants.ts';
import { kitDir } from '../core/project/kit.ts';
import { refuseKeyAmong } from '../core/project/private-key.ts';
import { Problem, onceEach, plainError } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { adoptWebpackAliases, webpackAliasesOf } from '../core/resolve/bundler-aliases.ts';
import { packageAround } from '../core/resolve/packages.ts';
import { linkerOf } from '../open/linker.ts';
import { openProject } from '../open/project.ts';
import { checkViews } from './check.ts';
import type { LoaderOptions } from './loader.ts';
import { connectOutput } from './output.ts';
import { emitPages, withStart } from './pages.ts';
import { placeholder, requestFor } from './requests.ts';
import { skipSecondLook } from './resolver.ts';
import { splitStably } from './splitting.ts';
import { connectTarget } from './target.ts';

const name = 'aurelia-kit';
const loader = join(kitDir, 'dist/webpack/loader.js');

/** Aurelia 1 on webpack: the app's entry, its scripts, views and stylesheets, and its page. */
export function aurelia({
  environment = 'dev',
}: { environment?: string } = {}): WebpackPluginInstance {
  return new AureliaPlugin(environment);
}

export class AureliaPlugin {
  readonly environment: string;

  constructor(environment: string) {
    this.environment = environment;
  }

  apply(compiler: Compiler): void {
    const { options: config, hooks, webpack } = compiler;
    const shared = {} as LoaderOptions;
    const open = async (): Promise<void> => {
      if (shared.project) return;
      shared.project = await openProject(compiler.context, this.environment);
      shared.project.mode = config.mode === 'production' ? 'production' : 'development';
      connectOutput(compiler, shared.project);
      connectTarget(compiler, shared.project);
      shared.options = linkOptions(shared.project, compiler);
      adoptWebpackAliases(shared.project, config);
      const definitions = definitionsOf(shared.project);
      // webpack sets these itself, and warns of a second opinion.
      delete definitions['process.env.NODE_ENV'];
      delete definitions.global;
      definitions['process.env'] = `(${definitions['process.env']})`;
      new webpack.DefinePlugin(definitions).apply(compiler);
      if (shared.project.settings.unresolved === 'warn')
        config.module.parser.javascript!.importExportsPresence = 'warn';
    };
    hooks.beforeRun.tapPromise(name, open);
    hooks.watchRun.tapPromise(name, open);

    config.entry = withStart(config.entry);
    // UMD packages take their CommonJS branch, as on the other bundlers.
    config.amd = false;
    // Otherwise the one loader is looked up again for every module.
    config.resolveLoader.unsafeCache ??= true;
    keepProjectUnmanaged(compiler);
    splitStably(compiler, () => shared.project);
    config.module.rules.push(...rules(shared));
    connectResolver(compiler, shared);
    simplifyErrors(compiler, shared);
    skipSecondLook(compiler, () => shared.project);
    emitPages(compiler, shared);
    hooks.emit.tap(name, ({ assets }) =>
      refuseKeyAmong(shared.project, () => Object.values(assets).map((asset) => asset.source())),
    );
    checkViews(compiler, () => shared.project);
  }
}

function linkOptions(project: Project, { options: config, hooks }: Compiler): LinkOptions {
  // The dev server applies this plugin without listing it.
  const isHot = hooks.compilation.taps.some((tap) => tap.name === 'HotModuleReplacementPlugin');
  return {
    linker: linkerOf(project),
    minify: config.mode === 'production',
    sourceMaps: Boolean(config.devtool),
    isBundled: true,
    hot: isHot ? 'import.meta.webpackHot' : undefined,
    defer: (specifier, chunk) =>
      chunk
        ? `import(/* webpackChunkName: ${JSON.stringify(chunk)} */ ${JSON.stringify(specifier)})`
        : `require(${JSON.stringify(specifier)})`,
    deferRun: (specifier) =>
      `import(/* webpackMode: "eager", webpackExports: [] */ ${JSON.stringify(specifier)})`,
  };
}

function rules(shared: LoaderOptions): RuleSetRule[] {
  const use = { loader, options: { shared } };
  return [
    { test: /\.[cm]?[jt]sx?$/, resourceQuery: /^(\?aurelia-kit:.*)?$/, ...use },
    // The linker defers modules with require(), which "type": "module" would rule out.
    {
      test: (file) =>
        needsCompiling(shared.project, file) ||
        (/\.m?js$/.test(file) && packageAround(shared.project, file).isAurelia),
      type: 'javascript/auto',
    },
    { test: (file) => overridesSideEffects(shared.project, file), sideEffects: true },
    { test: /\.m?js$/, resolve: { fullySpecified: false } },
    // Nobody can act on a warning about a package's computed import.
    {
      test: (file) => /\.[cm]?js$/.test(file) && shared.project.isInstalled(file),
      parser: { exprContextCritical: false },
    },
  ];
}

/** webpack takes whatever lies below a node_modules for a package that never changes, a whole project too. */
function keepProjectUnmanaged({ context, options: config }: Compiler): void {
  if (!context.split(sep).includes('node_modules')) return;
  config.module.unsafeCache = false;
  config.snapshot.managedPaths = [join(context, 'node_modules')];
}

function connectResolver({ hooks, options: config }: Compiler, shared: LoaderOptions): void {
  const isTheirs = (request: string): boolean =>
    webpackAliasesOf(config).some(
      ({ name: from, alias, onlyModule }) =>
        !isAbsolute(String(alias)) &&
        (request === from || (!onlyModule && request.startsWith(`${from}/`))),
    ) ||
    Object.hasOwn(config.resolve.fallback ?? {}, request) ||
    // A rule of the app's own for a kind of file, such as .svg, has the last word.
    (!/\.([cm]?[jt]sx?|html|css|scss|sass|less|styl)$/.test(request) &&
      config.module.rules.some(
        (rule) => Object(rule).test instanceof RegExp && Object(rule).test.test(request),
      ));

  hooks.normalModuleFactory.tap(name, (factory) => {
    // After externals, which come first in this hook.
    factory.hooks.factorize.tapPromise({ name, stage: 50 }, async (data) => {
      const { project } = shared;
      const {
        request,
        dependencyType,
        contextInfo: { issuer },
      } = data;
      const importer = issuer === placeholder ? project.layout.pageFile : issuer;
      if (
        !importer ||
        dependencyType === 'url' ||
        isTheirs(request) ||
        !concernsLinker(project, request, importer)
      )
        return undefined;
      let target = resolveImport(
        project,
        request,
        importer,
        dependencyType === 'commonjs' ? 'require' : 'import',
      );
      if (
        !target &&
        project.isOwn(importer) &&
        project.settings.unresolved === 'warn' &&
        !request.includes('!')
      )
        target = resolveMissing(project, request, importer);
      if (target)
        data.request = parseVirtual(target) ? requestFor(target) : target.replaceAll('#', '\0#');
      else if (request.startsWith('node:'))
        throw plainError(describeMissingOnce(project, request, importer));
      return undefined;
    });
  });
}

/** webpack wraps a message in an account of its loaders, and repeats it for each module that meets it. */
function simplifyErrors({ hooks }: Compiler, shared: LoaderOptions): void {
  function simplified(error: Error): Error {
    const { error: cause, module } = Object(error);
    const file: string | undefined = module?.resource;
    const [, request] = /^Module not found: .*Can't resolve '(.*?)'/.exec(error.message) ?? [];
    if (request && file) return plainError(describeMissingOnce(shared.project, request, file));
    return cause instanceof Problem ? plainError(cause) : error;
  }
  hooks.afterCompile.tap(name, ({ errors }) => {
    const all = errors.map(simplified);
    const problems = all.filter((error) => error instanceof Problem).map(({ message }) => message);
    const others = all.filter((error) => !(error instanceof Problem));
    errors.splice(0, errors.length, ...onceEach(problems).map(plainError), ...others);
  });
}
