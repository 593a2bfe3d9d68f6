export const corePackages =
  'binding bootstrapper dependency-injection event-aggregator framework history history-browser loader loader-default logging logging-console metadata pal pal-browser path polyfills route-recognizer router task-queue templating templating-binding templating-resources templating-router'
    .split(' ')
    .map((name) => `aurelia-${name}`);

const officialPackages = new Set([
  ...corePackages,
  ...'animator-css animator-velocity dialog fetch-client html-import-template-loader http-client i18n store testing ui-virtualization validation web-components'
    .split(' ')
    .map((name) => `aurelia-${name}`),
]);

/** Whether Aurelia's team publishes it. Any other plugin counts as one of the app's own packages. */
export const isOfficial = (name: string): boolean => officialPackages.has(name);
