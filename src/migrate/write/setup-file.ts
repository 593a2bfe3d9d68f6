// A Jest setup file, without the statements that set Aurelia's platform up. The kit does that now.
import { parse, tokenizer } from 'acorn';
import type { AnyNode } from 'acorn';
import type { OldApp } from '../app/old-app.ts';

const oldPackage = /^aurelia-(polyfills|loader-nodejs|pal-nodejs)$/;
const options = { ecmaVersion: 'latest', sourceType: 'module' } as const;

/** The module that a statement imports or requires. */
function moduleOf(statement: AnyNode): string {
  const { source, expression, declarations } = Object(statement);
  const call = expression ?? (declarations?.length === 1 && declarations[0].init);
  return String(
    source?.value ?? (call?.callee?.name === 'require' ? call.arguments[0]?.value : ''),
  );
}

function setsAureliaUp(statement: AnyNode): boolean {
  const { callee, left } = Object(Object(statement).expression);
  return (
    oldPackage.test(moduleOf(statement)) ||
    (callee?.property ?? callee)?.name === 'globalize' ||
    left?.property?.name === 'relativeToDir'
  );
}

function without(text: string, isRemoved: (statement: AnyNode) => boolean): string {
  return parse(text, options)
    .body.filter(isRemoved)
    .reduceRight(
      (rest, { start, end }) => rest.slice(0, start) + rest.slice(end).replace(/^[ \t]*\r?\n/, ''),
      text,
    );
}

const wordsOf = (text: string): unknown[] =>
  [...tokenizer(text, options)].map((token) => token.type.label === 'name' && Object(token).value);

/** Gives the file's path, if anything is left of it. */
export function moveSetupFile(app: OldApp, path: string): string[] {
  if (!app.has(path)) return [];
  let text = app.text(path);
  if (app.isSource(path) || !/aurelia-(polyfills|loader-nodejs|pal-nodejs)/.test(text))
    return [path];
  try {
    text = without(text, setsAureliaUp);
    if (wordsOf(text).filter((word) => word === 'path').length === 1)
      text = without(text, (statement) => moduleOf(statement) === 'path');
  } catch {
    app.leave(
      `${path}:1`,
      "take out the statements that set Aurelia's platform up, which the kit now does. The file is not plain JavaScript, so it was left as it is.",
    );
    return [path];
  }
  if (text.trim()) app.rewritten.set(path, text);
  else app.removed.add(path);
  return text.trim() ? [path] : [];
}
