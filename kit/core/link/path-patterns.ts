// Paths that a script puts together, as in import(`./words/${tongue}.json`).
import { extname } from 'node:path';
import type { AnyNode } from 'acorn';
import { contextOf, importerOf } from '../../runtime/inline/interop.ts';
import { insertion, replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { isAppModule } from '../project/app-modules.ts';
import { escapePattern, isFolder, pathFrom, scriptPattern, withSlashes } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import { placeOf, reportUnresolved } from '../project/unresolved.ts';
import { fixedPartsOf } from '../read/path-patterns.ts';
import type { Syntax } from '../read/syntax.ts';
import { isRelative, locationsOf } from '../resolve/locations.ts';
import type { LinkOptions } from './options.ts';
import { HoistedRequires } from './unbundled.ts';

const json = JSON.stringify;

/** The file for each path that these fixed parts can make. Nothing, unless they start with a folder. */
export function filesMatching(
  parts: string[],
  script: string,
  inputs: Inputs,
): Map<string, string> | undefined {
  const { project } = inputs;
  const start = parts[0].slice(0, parts[0].lastIndexOf('/') + 1);
  if (parts.length < 2 || !start || /^\/|[:!]/.test(start)) return undefined;
  const [ending, query = ''] = parts.at(-1)!.split(/(?=\?)/);
  const hasEnding = extname(`x${ending}`) !== '';
  // A package may mean a file of its host's, or one for Node.
  if (!project.isOwn(script) && (!hasEnding || /^[./]*$/.test(parts[0]))) return undefined;
  const pattern = new RegExp(`^${[...parts.slice(0, -1), ending].map(escapePattern).join('.*')}$`);
  const folder = locationsOf(project, start.slice(0, -1), script).find(isFolder);
  const files = new Map<string, string>();
  for (const file of folder ? inputs.list(folder) : []) {
    const isWanted = scriptPattern.test(file)
      ? isAppModule(project, file) && file !== script
      : !file.endsWith('.d.ts') && (hasEnding || file.endsWith('.json'));
    if (!isWanted) continue;
    for (const path of spellingsOf(start + pathFrom(folder!, file)))
      if (pattern.test(path) && !files.has(path + query)) files.set(path + query, file + query);
  }
  if (files.size > 0) return files;
  if (project.isOwn(script) && isRelative(start))
    reportUnresolved(
      project,
      script,
      `${placeOf(project, script, parts[0])} needs "${parts.join('*')}", which matches no file. Check the spelling of the folder and of the ending.`,
    );
  return undefined;
}

function spellingsOf(path: string): string[] {
  if (!scriptPattern.test(path)) return [path, path.replace(/\.json$/, '')];
  const plain = path.replace(scriptPattern, '');
  return [path, plain, path.replace(/\.([cm]?)tsx?$/, '.$1js'), plain.replace(/\/index$/, '')];
}

/** Gives each such `import()` and `require()` the table of its files, so that it means the same on every bundler. */
export function patternEdits(syntax: Syntax, inputs: Inputs, options: LinkOptions): Edit[] {
  const { code, file } = syntax;
  const hoisted = new HoistedRequires('Pattern');
  function tabled(
    call: AnyNode,
    path: AnyNode,
    lookUp: typeof contextOf,
    load: (specifier: string) => string,
  ): Edit[] {
    const [opening] = /^\w+(\s|\/\*[^]*?\*\/|\/\/.*)*/.exec(code.slice(call.start, path.start))!;
    const comments = code.slice(call.start, path.start);
    const isForBundler = options.hasContexts ? /\bwebpack[A-Z]/ : /webpackIgnore/;
    if (comments.includes('@vite-ignore') || isForBundler.test(comments)) return [];
    const files = filesMatching(fixedPartsOf(path), file, inputs);
    if (!files) return [];
    const table = [...files].map(([key, each]) => `${json(key)}: () => ${load(withSlashes(each))}`);
    // A bracket at the start could continue the line before.
    const callee = `Object(${inlineCall(lookUp, `{ ${table.join(', ')} }`)})`;
    return [replacement(code, { start: call.start, end: call.start + opening.length }, callee)];
  }

  const imports = mayCompute('import', code) ? syntax.nodes('ImportExpression') : [];
  const requires =
    !options.hasContexts && inputs.project.isOwn(file) && mayCompute('require', code)
      ? syntax
          .nodes('CallExpression')
          .filter((call) => call.arguments[0] && syntax.isGlobal(call.callee, 'require'))
      : [];
  const edits = [
    ...imports.flatMap((call) =>
      tabled(call, call.source, importerOf, (each) => `import(${json(each)})`),
    ),
    ...requires.flatMap((call) =>
      tabled(call, call.arguments[0], contextOf, (each) =>
        options.isBundled ? `require(${json(each)})` : hoisted.expressionFor(each),
      ),
    ),
  ];
  const { statements } = hoisted;
  return statements.length > 0
    ? [...edits, insertion(code.length, `\n;${statements.join('\n')}`)]
    : edits;
}

function mayCompute(keyword: string, code: string): boolean {
  return new RegExp(`\\b${keyword}\\s*\\((?!\\s*(['"])[^'"]*\\1\\s*\\))`).test(code);
}
