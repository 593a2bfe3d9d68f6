import assert from 'node:assert/strict';

/** A mistake that needs no types to be found, in a place that is never drawn, so that the app still runs. */
export const wrongMarkup = '<b if.bind="1 > 2">${1 | nosuch}</b>';
export const viewError = /\.html:\d+:\d+.*nosuch/;
export const advice = /To make them count, set viewErrors: 'fail' in aurelia\.config\.mjs\.$/m;

/** Adds it on a line of its own. Gives a function that takes it out again. */
export function addViewError(project, file = 'src/app.html') {
  const view = project.read(file);
  project.replace(file, /(?=<\/template>\s*$)|$/, `\n${wrongMarkup}\n`);
  return () => project.write({ [file]: view });
}

export function expectViewWarning(output) {
  assert.match(output, viewError);
  assert.match(output, advice);
}
