import { join } from 'node:path';
import { AureliaPlugin } from 'aurelia-webpack-plugin';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import type { Configuration } from 'webpack';
import { aliasesFor, outputDir, root, sourceDir } from './tools/paths.mjs';
import { pagePlugin } from './tools/webpack/page-plugin.mjs';
import { rules } from './tools/webpack/rules.mjs';

interface Settings {
  environment: string;
  minify: boolean;
  sourceMaps: boolean;
  hashNames: boolean;
}

/** The settings come from `build.options` in aurelia_project/aurelia.json. */
export default function configure(settings: Settings): Configuration {
  const { environment, minify, sourceMaps, hashNames } = settings;
  const aliases = {
    ...aliasesFor(environment),
    'aurelia-hot-module-reload': join(root, 'tools/webpack/runtime/hot.{{ext}}'),
  };
  return {
    context: root,
    mode: minify ? 'production' : 'development',
    target: ['web', 'es2022'],
    entry: { app: ['aurelia-bootstrapper'] },
    output: {
      path: outputDir,
      publicPath: '',
      filename: hashNames ? 'assets/[name]-[contenthash:10].js' : 'assets/[name].js',
    },
    devtool: sourceMaps && (minify ? 'source-map' : 'cheap-module-source-map'),
    resolve: {
      // AureliaPlugin strips these from module ids, and does not know webpack's "...".
      extensions: [
        // @if typescript
        '.ts',
        // @endif
        '.js',
        '.json',
      ],
      modules: [sourceDir, 'node_modules'],
      alias: Object.entries(aliases).map(([name, alias]) => ({
        name,
        alias,
        onlyModule: true,
      })),
    },
    module: {
      rules: rules({ minify }),
      parser: { javascript: { importExportsPresence: 'error' } },
    },
    plugins: [
      new AureliaPlugin({ noHtmlLoader: true, features: { ie: false, polyfills: 'esnext' } }),
      pagePlugin,
    ],
    optimization: {
      // Aurelia finds a class's view through its module, which concatenation would dissolve.
      concatenateModules: false,
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.swcMinify,
          // Aurelia's conventions read class names.
          minimizerOptions: {
            compress: { keep_classnames: true },
            mangle: { keep_classnames: true },
          },
        }),
      ],
    },
    performance: false,
    stats: 'errors-warnings',
  };
}
