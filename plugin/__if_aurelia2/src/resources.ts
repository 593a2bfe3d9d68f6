// Resources exported here work in every view of an app that registers the plugin.
export * from './elements/hello-world';
// @slot plugin-resources
