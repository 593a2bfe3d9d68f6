import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { applyEdits } from '../core/compile/edits.ts';
import {
  commonJsPlugins,
  isTypeScript,
  needsCompiling,
  swcOptions,
} from '../core/compile/scripts/compile.ts';
import { emitFromProgram, usesProgram } from '../core/compile/scripts/program.ts';
import { foreignEdits } from '../core/link/foreign.ts';
import { namespaceEdits } from '../core/link/interop.ts';
import { assetPattern, isText } from '../core/project/files.ts';
import { kitDir } from '../core/project/kit.ts';
import { perProject } from '../core/project/project.ts';
import { hasModuleSyntax } from '../core/read/imports.ts';
import { sourceSyntax } from '../core/read/source.ts';
import { Syntax } from '../core/read/syntax.ts';
import { project } from './project.ts';

interface Result {
  code: string;
  map?: unknown;
}

interface Transformer {
  process(source: string, file: string, options: object): Result;
  getCacheKey(source: string, file: string, options: object): string;
}

type Factory = { createTransformer(options: object): Transformer };

const hash = (...parts: string[]): string => createHash('sha1').update(parts.join()).digest('hex');
const compilersOf = perProject(() => new Map<boolean, Transformer>());
const threadOf = perProject((owner) =>
  owner
    .load<typeof import('synckit')>('synckit', 'Testing views')
    .createSyncFn(join(kitDir, 'dist/jest/worker.js')),
);

/** Jest cannot wait for a promise here, so the build's compilers run in a thread. https://github.com/jestjs/jest/issues/8100 */
function compileInThread(file: string, code?: string): string {
  return threadOf(project)(file, code) as string;
}

/** These also lift `jest.mock` above the imports. */
function compilerFor(file: string): Transformer {
  const compilers = compilersOf(project);
  const usesSwc = project.declares('@swc/jest');
  const compiler =
    compilers.get(isTypeScript(file)) ??
    (usesSwc
      ? project.load<Factory>('@swc/jest', 'Testing').createTransformer(swcOptions(project, file))
      : project
          .load<Factory>('babel-jest', 'Testing')
          .createTransformer({ plugins: commonJsPlugins }));
  compilers.set(isTypeScript(file), compiler);
  return compiler;
}

function prepared(source: string, file: string): string {
  const code =
    isTypeScript(file) && usesProgram(project)
      ? emitFromProgram(project, source, file, { sourceMaps: false }).code
      : source;
  return applyEdits(code, namespaceEdits(project, sourceSyntax(code, file)));
}

function process(source: string, file: string, options: object): Result {
  if (isText(file) || assetPattern.test(file)) return { code: compileInThread(file) };
  if (needsCompiling(project, file)) {
    const result = compilerFor(file).process(prepared(source, file), file, options);
    return source.includes('inlineView')
      ? { ...result, code: compileInThread(file, result.code) }
      : result;
  }
  const syntax = new Syntax(source, file);
  const isEsModule = file.endsWith('.mjs') || hasModuleSyntax(syntax);
  return {
    code: isEsModule
      ? compileInThread(file, source)
      : applyEdits(source, foreignEdits(project, syntax)),
  };
}

function getCacheKey(source: string, file: string, options: object): string {
  // A view's result depends on other files, so its own text would be no key.
  if (isText(file) || (needsCompiling(project, file) && source.includes('inlineView')))
    return hash(process(source, file, options).code);
  const own = needsCompiling(project, file)
    ? compilerFor(file).getCacheKey(prepared(source, file), file, options)
    : source;
  return hash(
    own,
    file,
    JSON.stringify(project.settings.shims ?? {}),
    import.meta.url,
    String(Reflect.get(options, 'instrument')),
  );
}

export default { process, getCacheKey };
