// The app's own tsconfig.json or jsconfig.json, edited in place so that its strictness and comments stay.
import { posix } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import type { JSONPath } from 'jsonc-parser';
import { at, listOf, tableOf, textOf } from '../app/json-shape.ts';
import type { Table } from '../app/json-shape.ts';
import { declaredPackages } from '../app/old-app.ts';
import type { OldApp } from '../app/old-app.ts';

/** TypeScript 5 has dropped these, or they are about output, which is now the kit's. */
const dropped =
  /^(suppress\w+Errors|noImplicitUseStrict|noStrictGenericChecks|keyofStringsOnly|charset|importsNotUsedAsValues|preserveValueImports)$/;
const aboutOutput =
  /^(out|outFile|outDir|declaration|declarationDir|importHelpers|noEmitHelpers|noEmitOnError|inlineSourceMap|inlineSources|composite|incremental)$/;

export function moveTsconfig(
  app: OldApp,
  path: string,
  ours: Table,
  manifest: Table,
  backup: string,
): string {
  const isTheirs = app.has(path);
  let text = isTheirs
    ? app.config(path)
    : `${JSON.stringify({ compilerOptions: { target: 'es2022', experimentalDecorators: true }, include: [app.src] }, null, 2)}\n`;
  const {
    compilerOptions,
    include,
    exclude = ['node_modules'],
    files,
    extends: parent,
  } = isTheirs ? app.json(path) : tableOf(JSON.parse(text));
  const options = tableOf(compilerOptions);
  const set = (keys: JSONPath, value: unknown): void => {
    const formattingOptions = {
      insertSpaces: !text.includes('\n\t'),
      tabSize: /^ +/m.exec(text)?.[0].length ?? 2,
    };
    text = applyEdits(text, modify(text, keys, value, { formattingOptions }));
  };
  const option = (name: string, value: unknown): void => set(['compilerOptions', name], value);

  const base = textOf(options.baseUrl) ?? '.';
  const declared = declaredPackages(manifest);
  const fromBase = (target: string): string =>
    posix.relative(base, target).replace(/^(?!\.\.\/)/, './');
  const changed: [string, string[]][] = [];
  for (const [name, targets] of Object.entries(app.aliases)) {
    // The kit passes over the types, which an alias would otherwise hide.
    const types = `@types/${name}` in declared ? [`node_modules/@types/${name}`] : [];
    const earlier = listOf(at(options.paths, name)).map(String);
    const added = [...types, ...targets]
      .map(fromBase)
      .filter(
        (target) => !earlier.some((each) => posix.normalize(each) === posix.normalize(target)),
      );
    if (added.length > 0) changed.push([name, [...earlier, ...added]]);
  }
  // Each edit parses the file anew, and one edit for all would drop the comments among the paths.
  if (changed.length > 20)
    option('paths', { ...tableOf(options.paths), ...Object.fromEntries(changed) });
  else for (const [name, targets] of changed) set(['compilerOptions', 'paths', name], targets);
  if (path === 'jsconfig.json') return text;

  for (const name of Object.keys(options).filter(
    (each) => dropped.test(each) || aboutOutput.test(each),
  )) {
    if (dropped.test(name))
      app.leave(
        app.placeInJson(path, ['compilerOptions', name]),
        `TypeScript no longer has ${name}, so it is gone. Expect more type errors.`,
      );
    option(name, undefined);
  }
  if (!options.baseUrl && !at(options.paths, '*') && !app.aliases['*'] && !parent)
    set(['compilerOptions', 'paths', '*'], [`./${app.src}/*`]);
  if (/^es3$/i.test(String(options.target))) option('target', 'es5');
  if (!/^(es|preserve)/i.test(String(options.module))) option('module', 'esnext');
  if (!options.moduleResolution) option('moduleResolution', 'node');
  option('noEmit', true);
  option('skipLibCheck', true);
  option('useDefineForClassFields', false);
  if (options.types) {
    const remaining = listOf(options.types)
      .map(String)
      .filter(
        (name) =>
          !/^(jest|jasmine|webpack.*|protractor)$/.test(name) || `@types/${name}` in declared,
      );
    option('types', [...new Set([...remaining, ...listOf(at(ours, 'compilerOptions', 'types'))])]);
  }
  // Ours are packages, which TypeScript does not look for outside the roots that it is given.
  if (options.types && options.typeRoots)
    option('typeRoots', [...new Set([...listOf(options.typeRoots), './node_modules'])]);
  // A new list of types would hide those that the app has without one.
  if (!options.types && 'vitest' in declared) {
    if (!include && !files && !parent) set(['include'], ['**/*']);
    if (include || files || !parent)
      set(['files'], [...listOf(files), 'node_modules/vitest/globals.d.ts']);
  }
  if (!include && !files)
    set(
      ['exclude'],
      [
        ...new Set([
          ...listOf(exclude),
          'aurelia_project/*.ts',
          'aurelia_project/tasks',
          'aurelia_project/generators',
          app.settings.output ?? 'dist',
          backup,
        ]),
      ],
    );
  return text;
}
