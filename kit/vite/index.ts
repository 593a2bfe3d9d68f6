import { resolve } from 'node:path';
import type { ConfigEnv, Plugin, UserConfig } from 'vite';
import { baseOf } from '../core/link/page.ts';
import { browsersOf } from '../core/project/browsers.ts';
import { constantsOf, definitionsOf } from '../core/project/constants.ts';
import { escapePattern, isFolder, isInside, withSlashes } from '../core/project/files.ts';
import { publicVariablesOf } from '../core/project/env-files.ts';
import { wholeStaticFolder } from '../core/project/public-files.ts';
import { checkJsonConfigs } from '../core/project/json.ts';
import { runtimeFile } from '../core/project/kit.ts';
import { plainError } from '../core/project/problems.ts';
import { Project } from '../core/project/project.ts';
import { fixedAliases } from '../core/resolve/aliases.ts';
import { adoptViteAliases } from '../core/resolve/bundler-aliases.ts';
import { parsePort } from '../core/serve/port.ts';
import { linkerOf } from '../open/linker.ts';
import { openProject, projectAt } from '../open/project.ts';
import { watchSettings } from '../open/watch.ts';
import { batchesPlugin } from './batches.ts';
import { buildPlugin } from './build-plugin.ts';
import { checkPlugins } from './check-plugin.ts';
import { modulesPlugin } from './modules-plugin.ts';
import { outputPlugin } from './output.ts';
import { ownConfigPlugin } from './own-config.ts';
import { packageBuild } from './package-build.ts';
import { pagePlugin } from './page-plugin.ts';
import { pwaPlugin } from './pwa-plugin.ts';
import { serverPlugin } from './server-plugin.ts';
import { createSession, isDevelopmentMode } from './session.ts';
import type { Session } from './session.ts';
import { stableSplitting } from './splitting.ts';
import { adoptViteTarget, targetPlugins } from './target-plugin.ts';

/** The same kind of hash as on the other bundlers, by which a server can tell these files. */
const hashedNames = {
  hashCharacters: 'hex',
  entryFileNames: 'assets/[name]-[hash:10].js',
  assetFileNames: 'assets/[name]-[hash:10][extname]',
} as const;

/** Aurelia 1 or 2 on Vite, whichever the project depends on. */
export function aurelia(): Plugin[] {
  const session = createSession();
  const settings: Plugin = {
    name: 'aurelia:settings',
    enforce: 'pre',
    async config(config, env) {
      try {
        if (config.server?.port !== undefined) parsePort(config.server.port);
        session.project = await projectFor(config, env);
        session.options.linker = linkerOf(session.project);
        const settled = await configFor(session, config, env);
        return session.project.isPlugin && env.command === 'build'
          ? { ...settled, ...packageBuild(session.project, config) }
          : settled;
      } catch (error) {
        throw plainError(error);
      }
    },
    // The kit knows the app's packages, so no environment needs to scan for them.
    configEnvironment: () => ({ optimizeDeps: { entries: [] } }),
    configResolved({ command, build, cacheDir }) {
      session.cacheDir = resolve(cacheDir);
      const { options } = session;
      const isBuild = command === 'build';
      options.isBundled = isBuild;
      options.hot = isBuild || process.env.VITEST ? undefined : 'import.meta.hot';
      options.minify = isBuild && Boolean(build.minify || build.lib);
      options.sourceMaps = !isBuild || Boolean(build.sourcemap);
    },
    configureServer(server) {
      // Vite watches the project's folder, and the files that it reads itself.
      const { linkedDirs, root } = session.project;
      server.watcher.add(linkedDirs.filter((dir) => !isInside(root, dir)));
      if (server.httpServer)
        server.httpServer.once(
          'close',
          watchSettings(session.project, () => server.restart()),
        );
    },
  };
  return [
    settings,
    ...checkPlugins(session),
    pwaPlugin(session),
    serverPlugin(session),
    ownConfigPlugin(session),
    modulesPlugin(session, 'app'),
    ...pagePlugin(session),
    batchesPlugin(session),
    ...targetPlugins(session),
    buildPlugin(session),
    outputPlugin(session),
  ];
}

async function projectFor(
  config: UserConfig,
  { command, mode, isPreview }: ConfigEnv,
): Promise<Project> {
  const root = resolve(config.root ?? '.');
  const isProduction = (command === 'build' || isPreview) && !isDevelopmentMode(mode);
  checkJsonConfigs(root);
  // A mode with no file of its own in aurelia_project/environments gets the usual one.
  const isEnvironment = mode === 'stage' || 'environment' in fixedAliases(projectAt(root), mode);
  const project = await openProject(root, isEnvironment ? mode : isProduction ? 'prod' : 'dev');
  project.mode = isProduction ? 'production' : 'development';
  adoptViteAliases(project, config);
  adoptViteTarget(project, config);
  // A mistake in the list is reported once, and at once.
  browsersOf(project);
  return project;
}

/** Where the app's own configuration has a say, these are only defaults. */
async function configFor(
  session: Session,
  config: UserConfig,
  { command, mode, isPreview }: ConfigEnv,
): Promise<UserConfig> {
  const { project } = session;
  const isBuild = command === 'build';
  const isDevelopment = isDevelopmentMode(mode);
  const minify = config.build?.minify ?? !isDevelopment;
  const optimizeDeps =
    isBuild || isPreview ? undefined : (await import('./prebundle.ts')).prebundling(session);
  const ownOutput = (config.build?.rolldownOptions ?? config.build?.rollupOptions)?.output ?? {};
  const ownNames = Object.fromEntries(
    Object.entries(ownOutput).filter(([key]) => /FileNames$|^hashCharacters$/.test(key)),
  );
  // Vite alone would go by the mode, and so read other files for `analyze` than for a build.
  const variables = 'envDir' in config || config.envPrefix ? [] : publicVariablesOf(project);
  // Aurelia's conventions read class names, and so do apps.
  const keepNames = { class: true, function: false };
  return {
    root: project.root,
    base: config.base ?? baseOf(project),
    publicDir:
      config.publicDir ??
      wholeStaticFolder(project) ??
      (isFolder(project.layout.staticDir) ? false : undefined),
    // Tests keep Node's globals, and jsdom needs Aurelia's polyfills.
    define: {
      ...Object.fromEntries(
        variables.map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)]),
      ),
      ...(process.env.VITEST ? constantsOf(project) : definitionsOf(project)),
      ...config.define,
    },
    // The kit compiles the app's scripts. Turned off, Vite would not serve the helpers for decorators.
    oxc: { exclude: /./ },
    optimizeDeps,
    worker: {
      format: config.worker?.format ?? 'es',
      plugins: () => [modulesPlugin(session, 'worker'), ...targetPlugins(session)],
      rolldownOptions: { output: { ...hashedNames, chunkFileNames: hashedNames.entryFileNames } },
    },
    build: {
      minify,
      sourcemap:
        config.build?.sourcemap ||
        mode === 'analyze' ||
        (config.build?.sourcemap ?? (isDevelopment || mode === 'stage')),
      reportCompressedSize: config.build?.reportCompressedSize ?? false,
      modulePreload: config.build?.modulePreload ?? { polyfill: false },
      chunkSizeWarningLimit: config.build?.chunkSizeWarningLimit ?? 1000,
      rolldownOptions: {
        shimMissingExports: project.settings.unresolved === 'warn',
        output: {
          chunkFileNames: ({ facadeModuleId }) =>
            `assets/${session.chunkNames.get(withSlashes(facadeModuleId ?? '')) ?? '[name]'}-[hash:10].js`,
          ...hashedNames,
          ...ownNames,
          ...(!config.build?.lib && stableSplitting(project, ownOutput)),
          ...(minify && { minify: { mangle: { keepNames }, compress: { keepNames } } }),
        },
      },
    },
    ...(process.env.VITEST && {
      test: {
        setupFiles: [runtimeFile('placeholder')],
        // Node cannot load Aurelia's packages as they are, nor their views.
        deps: { optimizer: { client: { enabled: true, include: optimizeDeps?.include } } },
        // Left to Node, a prebundled file would run twice: with a version in its URL, and without.
        server: {
          deps: {
            inline: [
              ...ownFilesBelowPackages(project),
              /\.vite\/vitest\//,
              /runtime\/placeholder\.js/,
            ],
          },
        },
      },
    }),
  };
}

/** Vitest leaves whatever lies below a node_modules to Node, a whole project too. */
function ownFilesBelowPackages({ root }: Project): RegExp[] {
  const path = withSlashes(root);
  return path.includes('/node_modules/')
    ? [new RegExp(`^${escapePattern(root)}/(?!node_modules/)`)]
    : [];
}
