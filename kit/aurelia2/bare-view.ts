/**
 * Turns one of our own Aurelia 1 views into the form that Aurelia 2 prefers: no outer `<template>`,
 * `<import>` for `<require>`, and no mention of the stylesheet that has the view's name.
 */
export function withoutWrapper(html: string, path: string): string {
  const ownStylesheet = `from="./${/([^/]*)\.html$/.exec(path)![1]}.`;
  const inner = /^<template>\n([^]*)<\/template>\n$/.exec(html)?.[1]?.replace(/^ {2}/gm, '');
  return (inner ?? html)
    .split('\n')
    .filter((line) => !line.includes(ownStylesheet))
    .join('\n')
    .replace(/(?<=<\/?)require\b/g, 'import')
    .trimStart();
}
