export const corePackages =
  'binding bootstrapper dependency-injection event-aggregator framework history history-browser loader loader-default logging logging-console metadata pal pal-browser path polyfills route-recognizer router task-queue templating templating-binding templating-resources templating-router'
    .split(' ')
    .map((name) => `aurelia-${name}`);
