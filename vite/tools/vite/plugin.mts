import { join } from 'node:path';
import type { ConfigEnv, Plugin, Rolldown, UserConfig } from 'vite';
import { aliasesFor, isFile } from '../paths.mjs';
import { chunkNames } from './link.mjs';
import { modulesPlugin } from './modules-plugin.mjs';
import type { ModuleOptions } from './modules-plugin.mjs';
import { namesToPrebundle } from './packages.mjs';
import { pagePlugin } from './page-plugin.mjs';
import { aureliaPackages, idOf } from './resolve.mjs';

/** Aurelia 1 on Vite. */
export function aurelia(): Plugin[] {
  const options: ModuleOptions = {
    isBuild: false,
    isBundled: false,
    isHot: false,
    minify: false,
    sourceMaps: true,
  };
  const settings: Plugin = {
    name: 'aurelia:settings',
    config: (_, env) => configFor(env),
    configResolved({ command, build }) {
      const isBuild = command === 'build';
      options.isBuild = options.isBundled = isBuild;
      options.isHot = !isBuild && !process.env.VITEST;
      options.minify = isBuild && Boolean(build.minify);
      options.sourceMaps = !isBuild || Boolean(build.sourcemap);
    },
  };
  return [settings, modulesPlugin(options), pagePlugin(options)];
}

function prebundling(): { include: string[]; rolldownOptions: { plugins: Plugin[] } } {
  const options = {
    isBuild: false,
    isBundled: true,
    isHot: false,
    minify: false,
    sourceMaps: false,
  };
  return {
    include: namesToPrebundle(aureliaPackages),
    rolldownOptions: { plugins: [modulesPlugin(options)] },
  };
}

function configFor({ command, mode }: ConfigEnv): UserConfig {
  // A mode with no file of its own in aurelia_project/environments gets the usual one.
  const usual = command === 'build' && mode !== 'development' ? 'prod' : 'dev';
  const own = aliasesFor(isFile(aliasesFor(mode).environment) ? mode : usual);
  const aliases = [
    ...Object.entries(own),
    ...[...aureliaPackages].map(([name, { entry = name }]) => [name, entry]),
  ];
  // Aurelia's conventions read class names.
  const keepNames = { class: true, function: false };
  return {
    resolve: {
      alias: aliases.map(([name, file]) => ({
        find: new RegExp(`^${name}$`),
        replacement: file.replaceAll('\\', '/'),
      })),
    },
    oxc: false,
    optimizeDeps: { ...prebundling(), entries: ['src/**/*.{{ext}}', '!**/*.d.ts'] },
    // With these, Aurelia leaves out its code for old browsers and for other loaders.
    define: command === 'build' ? Object.fromEntries(leftOut.map((flag) => [flag, 'true'])) : {},
    build: {
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        output: {
          chunkFileNames: (chunk) => `assets/${chunkNameOf(chunk) ?? '[name]'}-[hash].js`,
          ...(!['dev', 'development'].includes(mode) && {
            minify: { mangle: { keepNames }, compress: { keepNames } },
          }),
        },
      },
    },
  };
}

const leftOut = ['FEATURE_NO_IE', 'FEATURE_NO_ES2015', 'FEATURE_NO_ES2016', 'AURELIA_WEBPACK_2_0'];

function chunkNameOf({ facadeModuleId }: Rolldown.PreRenderedChunk): string | undefined {
  return facadeModuleId && isFile(facadeModuleId)
    ? chunkNames.get(idOf(join(facadeModuleId)))
    : undefined;
}
