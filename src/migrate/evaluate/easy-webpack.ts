// The presets of easy-webpack, from which the skeletons of 2016 put their configuration together.
import { isTable, tableOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { Foreign, assign } from './values.ts';

/** The kit does what these did. */
const usual =
  /^(env-\w+|babel|typescript|html|css|json|fonts-and-images|global-regenerator|common-chunks-simple|uglify|external-source-maps|source-map-support|test-coverage-istanbul|tslint)$/;

function partOf(preset: Foreign, metadata: Table): Table {
  const name = preset.name.replace('@easy-webpack/config-', '');
  const options = tableOf(preset.args?.[0]);
  const plugin = (kind: string, given: unknown): Table => ({
    plugins: [new Foreign(kind, preset.place, [given], true)],
  });
  switch (name) {
    case 'aurelia':
      Object.assign(metadata, options);
      return plugin('aurelia-webpack-plugin', {});
    case 'global-jquery':
      return plugin('ProvidePlugin', { $: 'jquery', jQuery: 'jquery' });
    case 'global-bluebird':
      return plugin('ProvidePlugin', { Promise: 'bluebird' });
    case 'copy-files':
      return plugin('copy-webpack-plugin', options.patterns ?? []);
    case 'generate-index-html':
      return plugin('html-webpack-plugin', {
        template: 'index.html',
        metadata,
        ...tableOf(options.overrideOptions),
      });
    case 'sass':
    case 'less':
      return { module: { rules: [{ loader: `${name}-loader` }] } };
    default:
      return usual.test(name) ? {} : { plugins: [preset] };
  }
}

export function easyWebpack(environment: string): Table {
  const metadata: Table = { ENV: environment };
  const generateConfig = (...parts: unknown[]): Table =>
    parts.filter(Boolean).reduce<Table>((all, part) => {
      const table = part instanceof Foreign ? partOf(part, metadata) : part;
      // What is unknown is reported among the plugins.
      return assign(all, isTable(table) ? table : { plugins: [table] }, true);
    }, {});
  return { generateConfig, stripMetadata: (config: unknown) => config };
}
