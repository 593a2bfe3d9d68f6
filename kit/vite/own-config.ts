// What the owner's Vite configuration says, and the kit would have to ignore.
import type { Plugin, UserConfig } from 'vite';
import { refuseKeyAmong, refuseKeyIn } from '../core/project/private-key.ts';
import { kitResolves, refuse, useSetting } from '../core/project/refusals.ts';
import type { Refusal } from '../core/project/refusals.ts';
import { choosesOtherScript } from '../core/resolve/ending-order.ts';
import type { Session } from './session.ts';

export function checkViteConfig(config: UserConfig): void {
  const { css = {}, resolve = {}, build = {}, worker = {} } = config;
  const { output, shimMissingExports } = build.rolldownOptions ?? build.rollupOptions ?? {};
  const workerOutput = (worker.rolldownOptions ?? worker.rollupOptions)?.output ?? {};
  const scripts =
    "The kit compiles the app's scripts. Use tsconfig.json, browserslist, or constants in aurelia.config.mjs.";
  const styles = 'The kit compiles stylesheets. Use postcss.config.mjs instead.';
  const assets = 'The kit publishes each asset as a file in assets/. Remove it.';
  const isSet = (value: unknown): boolean => Object.keys(value || {}).length > 0;
  refuse(
    [
      ['oxc', config.oxc === false || isSet(config.oxc), scripts],
      ['esbuild', isSet(config.esbuild), scripts],
      ['css.preprocessorOptions', isSet(css.preprocessorOptions), useSetting('sass')],
      ['css.postcss', isSet(css.postcss), styles],
      ['css.modules', isSet(css.modules), styles],
      ['css.transformer', css.transformer === 'lightningcss', styles],
      ...(['mainFields', 'conditions', 'dedupe', 'preserveSymlinks'] as const).map(
        (key): Refusal => [`resolve.${key}`, resolve[key], kitResolves],
      ),
      [
        'resolve.extensions',
        resolve.extensions?.some((ending) => /\w\.\w/.test(ending)),
        kitResolves,
      ],
      [
        'build.cssMinify',
        build.cssMinify === false && build.minify !== false,
        'Stylesheets are minified with the scripts. Use build.minify instead.',
      ],
      [
        'build.cssCodeSplit',
        build.cssCodeSplit === false,
        'A stylesheet travels with the module that names it. Link one from index.html to have it as a file.',
      ],
      [
        'css.devSourcemap',
        css.devSourcemap === false,
        'The dev server always maps them. Remove it.',
      ],
      ['build.assetsDir', (build.assetsDir ?? 'assets') !== 'assets', assets],
      ['build.assetsInlineLimit', build.assetsInlineLimit, assets],
      ['build.rolldownOptions.output', Array.isArray(output), 'Give one object, not a list.'],
      [
        'build.rolldownOptions.output.minify',
        Object(output).minify === false && build.minify !== false,
        'Use build.minify instead.',
      ],
      [
        'build.rolldownOptions.shimMissingExports',
        shimMissingExports,
        useSetting("unresolved: 'warn'"),
      ],
      [
        'worker.rolldownOptions.output',
        Object.keys(workerOutput).some((key) => key.endsWith('FileNames')),
        "The kit names a worker's files. Remove the names.",
      ],
    ],
    "Vite's configuration",
  );
}

export function ownConfigPlugin(session: Session): Plugin {
  let endings: string[] | undefined;
  return {
    name: 'aurelia:own-config',
    // Before other plugins add to it. Vitest has done so already.
    config: {
      order: 'pre',
      handler(config) {
        if (process.env.VITEST) return;
        checkViteConfig(config);
        endings = config.resolve?.extensions;
      },
    },
    configResolved({ publicDir }) {
      const isOther = choosesOtherScript(session.project, endings);
      refuse([['the order of resolve.extensions', isOther, kitResolves]], "Vite's configuration");
      if (publicDir)
        refuseKeyIn(session.project, session.project.path(publicDir), "Vite's publicDir");
    },
    generateBundle: {
      order: 'post',
      handler: (_, bundle) =>
        refuseKeyAmong(session.project, () =>
          Object.values(bundle).map((file) => (file.type === 'chunk' ? file.code : file.source)),
        ),
    },
  };
}
