const { join } = require('node:path');
const { AureliaPlugin } = require('aurelia-webpack-plugin');
const HtmlPlugin = require('html-webpack-plugin');

// Production mode minifies with terser, and ts-loader checks types.
module.exports = {
  entry: { app: ['aurelia-bootstrapper'] },
  output: { filename: '[name]-[contenthash].js' },
  resolve: { extensions: ['.ts', '.js'], modules: [join(__dirname, 'src'), 'node_modules'] },
  module: {
    rules: [
      { test: /\.ts$/, loader: 'ts-loader' },
      { test: /\.html$/, loader: 'html-loader' },
      { test: /\.css$/, loader: 'css-loader', options: { esModule: false } },
    ],
  },
  plugins: [
    new AureliaPlugin(),
    new HtmlPlugin({ templateContent: '<body aurelia-app="main"></body>' }),
  ],
  optimization: { concatenateModules: false },
  devServer: { hot: false },
  performance: false,
};
