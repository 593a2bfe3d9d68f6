// The app's own tsconfig.json or jsconfig.json, edited in place so that its strictness and comments stay.
import { posix } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import type { JSONPath } from 'jsonc-parser';
import { declaredPackages } from '../read/old-app.ts';
import type { Loose, OldApp } from '../read/old-app.ts';

/** TypeScript 5 has dropped these, or they are about output, which is now the kit's. */
const dropped =
  /^(suppress\w+Errors|noImplicitUseStrict|noStrictGenericChecks|keyofStringsOnly|charset|importsNotUsedAsValues|preserveValueImports)$/;
const aboutOutput =
  /^(out|outFile|outDir|declaration|declarationDir|importHelpers|noEmitHelpers|noEmitOnError|inlineSourceMap|inlineSources|composite|incremental)$/;

export function moveTsconfig(
  app: OldApp,
  path: string,
  ours: Loose,
  manifest: Loose,
  backup: string,
): string {
  const isTheirs = app.has(path);
  let text = isTheirs
    ? app.config(path)
    : `${JSON.stringify({ compilerOptions: { target: 'es2022', experimentalDecorators: true }, include: ['src'] }, null, 2)}\n`;
  const {
    compilerOptions: options = {},
    include,
    exclude = ['node_modules'],
    files,
    extends: parent,
  } = isTheirs ? app.json(path) : JSON.parse(text);
  const set = (keys: JSONPath, value: unknown): void => {
    const formattingOptions = {
      insertSpaces: !text.includes('\n\t'),
      tabSize: /^ +/m.exec(text)?.[0].length ?? 2,
    };
    text = applyEdits(text, modify(text, keys, value, { formattingOptions }));
  };
  const option = (name: string, value: unknown): void => set(['compilerOptions', name], value);

  const base = options.baseUrl ?? '.';
  const declared = declaredPackages(manifest);
  const fromBase = (target: string): string =>
    posix.relative(base, target).replace(/^(?!\.\.\/)/, './');
  for (const [name, targets] of Object.entries(app.aliases)) {
    // The kit passes over the types, which an alias would otherwise hide.
    const types = `@types/${name}` in declared ? [`node_modules/@types/${name}`] : [];
    const earlier: string[] = options.paths?.[name] ?? [];
    const added = [...types, ...targets]
      .map(fromBase)
      .filter(
        (target) => !earlier.some((each) => posix.normalize(each) === posix.normalize(target)),
      );
    if (added.length > 0) set(['compilerOptions', 'paths', name], [...earlier, ...added]);
  }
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
  if (!options.baseUrl && !options.paths?.['*'] && !app.aliases['*'] && !parent)
    set(['compilerOptions', 'paths', '*'], ['./src/*']);
  if (/^es3$/i.test(options.target)) option('target', 'es5');
  if (!/^(es|preserve)/i.test(options.module ?? '')) option('module', 'esnext');
  if (!options.moduleResolution) option('moduleResolution', 'node');
  option('noEmit', true);
  option('skipLibCheck', true);
  option('useDefineForClassFields', false);
  if (options.types) {
    const remaining = options.types.filter(
      (name: string) =>
        !/^(jest|jasmine|webpack.*|protractor)$/.test(name) || `@types/${name}` in declared,
    );
    option('types', [...new Set([...remaining, ...ours.compilerOptions.types])]);
  }
  // With no list of types, TypeScript reads all of @types/, and Vitest's are not there.
  if (!options.types && 'vitest' in declared) {
    const installed = Object.keys(declared).flatMap(
      (name) => /^@types\/(.+)/.exec(name)?.[1] ?? [],
    );
    option('types', [...installed, 'vitest/globals']);
  }
  if (!include && !files)
    set(
      ['exclude'],
      [
        ...new Set([
          ...exclude,
          'aurelia_project/*.ts',
          'aurelia_project/tasks',
          'aurelia_project/generators',
          'dist',
          backup,
        ]),
      ],
    );
  return text;
}
