/** Aurelia 1 itself. It is long, never waits, and names its resources outright, so a parse is worth saving. */
export const frameworkPackages =
  /^aurelia-(binding|bootstrapper|dependency-injection|event-aggregator|framework|kit|metadata|path|polyfills|route-recognizer|router|task-queue|(history|pal)(-browser)?|loader(-default)?|logging(-console)?|templating(-binding|-resources|-router)?)$/;
