import { outputDir, root } from 'aurelia-kit/paths';
import { aurelia } from 'aurelia-kit/webpack';
import type { BuildSettings } from 'aurelia-kit/webpack';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import type { Configuration } from 'webpack';

/** The settings come from `build.options` in aurelia_project/aurelia.json. */
export default function configure(settings: BuildSettings): Configuration {
  const { environment, minify, sourceMaps, hashNames } = settings;
  return {
    context: root,
    mode: minify ? 'production' : 'development',
    target: ['web', 'es2022'],
    entry: { app: ['aurelia-bootstrapper'] },
    output: {
      path: outputDir,
      filename: hashNames ? 'assets/[name]-[contenthash:10].js' : 'assets/[name].js',
    },
    devtool: sourceMaps && (minify ? 'source-map' : 'cheap-module-source-map'),
    module: { parser: { javascript: { importExportsPresence: 'error' } } },
    plugins: [aurelia({ environment })],
    optimization: {
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.swcMinify,
          // swc has threads of its own.
          parallel: false,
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
