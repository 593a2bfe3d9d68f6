// Builds a plugin's package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { joinCheck } from '../au/check.ts';
import { running } from '../au/command.ts';
import { compileInlineViews } from '../aurelia1/inline-views.ts';
import { moduleIdsOf } from '../aurelia1/module-ids.ts';
import { assetUrl } from '../core/compile/assets.ts';
import { applyEdits } from '../core/compile/edits.ts';
import { compileScript } from '../core/compile/scripts/compile.ts';
import { compileStylesheet, importExpression } from '../core/compile/styles/compile.ts';
import { compileMarkup } from '../core/compile/views/compile.ts';
import type { ViewContext } from '../core/compile/views/context.ts';
import { isAppModule } from '../core/project/app-modules.ts';
import { constantsOf } from '../core/project/constants.ts';
import {
  assetPattern,
  filesUnder,
  isInside,
  pathFrom,
  scriptPattern,
  stylesheetPattern,
} from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import type { Project } from '../core/project/project.ts';
import { placeOf } from '../core/project/unresolved.ts';
import { specifiersOf } from '../core/read/imports.ts';
import type { Span } from '../core/read/nodes.ts';
import { Syntax } from '../core/read/syntax.ts';
import { resolveLocal } from '../core/resolve/resolve.ts';

const minify = true;

type Format = 'es6' | 'commonjs';
type Emit = (source: string, contents: string | Buffer) => void;

/** Writes src/ as plain JavaScript, HTML and CSS, file for file, for any app's bundler to take in. */
export async function buildPackage(): Promise<void> {
  const project = running.project;
  const check = running.isWatching ? undefined : await joinCheck(project, 'package');
  const inputs = new Inputs(project);
  const { packageDir = project.layout.outputDir } = project.layout;
  rmSync(packageDir, { recursive: true, force: true });
  for (const [folder, format] of [
    ['native-modules', 'es6'],
    ['commonjs', 'commonjs'],
  ] as const) {
    const emit: Emit = (source, contents) => {
      const path = join(packageDir, folder, pathFrom(project.layout.sourceDir, source));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
    };
    for (const file of filesUnder(project.layout.sourceDir)) {
      if (basename(file) === 'tsconfig.json') continue;
      if (file.endsWith('.json')) emit(file, readFileSync(file));
      else if (file.endsWith('.html')) await emitView(file, inputs, emit);
      else if (isAppModule(project, file)) await emitScript(file, format, inputs, emit);
    }
  }
  await check?.report();
}

/** The file in src/ that a request means, if it is not a package's, and a request that needs no alias. */
function findSource(
  project: Project,
  request: string,
  referrer: string,
): { source: string; relative: string } | undefined {
  const source = resolveLocal(project, request, referrer);
  if (source && isInside(source, project.layout.sourceDir)) {
    const relative = pathFrom(dirname(referrer), source)
      .replace(scriptPattern, '')
      .replace(/^(?!\.\.\/)/, './');
    return { source, relative: request.startsWith('.') ? request : relative };
  }
  if (!request.startsWith('.') && !(source && project.isOwn(source))) return undefined;
  const advice =
    request === 'environment'
      ? "A plugin is built once and runs in other apps' environments. Take such settings as the second argument of its configure()."
      : 'Nothing else is published.';
  throw new Error(
    `${placeOf(project, referrer, request)} needs "${request}", which is not in src/. ${advice}`,
  );
}

async function emitScript(file: string, format: Format, inputs: Inputs, emit: Emit): Promise<void> {
  const { project } = inputs;
  const compiled = await compileScript(project, inputs.read(file), file, {
    format,
    sourceMaps: false,
  });
  const syntax = new Syntax(await withConstants(project, compiled.code), file);
  const { requests, inlineViews } = moduleIdsOf(syntax);
  const context = { file, inputs, minify };
  const publish = (id: string): Promise<string> => emitRequested(id, context, emit);
  const { edits } = await compileInlineViews(inlineViews, syntax.code, context, publish);
  const respell = ({ start, end }: Span, from: string, to: string): void => {
    if (to !== from) edits.push({ start: start + 1, end: end - 1, text: to });
  };
  for (const literal of specifiersOf(syntax))
    respell(literal, literal.text, await emitImported(literal.text, format, context, emit));
  for (const { id, range, isGuess } of requests)
    if (range && !isGuess) respell(range, id, await publish(id));
  emit(file.replace(/\.ts$/, '.js'), applyEdits(syntax.code, edits));
}

/** What a script imports becomes a script, since each bundler treats such an import differently. Gives the new request. */
async function emitImported(
  request: string,
  format: Format,
  { file, inputs }: ViewContext,
  emit: Emit,
): Promise<string> {
  const found = findSource(inputs.project, request, file);
  if (!found) return request;
  const { source, relative } = found;
  const isStylesheet = stylesheetPattern.test(source);
  if (!isStylesheet && !assetPattern.test(source)) return relative;
  const rename = (path: string): string =>
    isStylesheet ? path.replace(stylesheetPattern, '-styles.js') : `${path}.js`;
  const opener =
    format === 'es6' ? 'export default' : 'exports.__esModule = true;\nexports.default =';
  const value = isStylesheet
    ? importExpression(await compileStylesheet(source, inputs, { minify }))
    : JSON.stringify(assetUrl(source, inputs));
  emit(rename(source), `${opener} ${value};\n`);
  return rename(relative);
}

/** A stylesheet that Aurelia loads becomes plain CSS. Gives the new id. */
async function emitRequested(
  id: string,
  { file, inputs }: ViewContext,
  emit: Emit,
): Promise<string> {
  const found = findSource(inputs.project, id, file);
  if (!found) return id;
  const asCss = (path: string): string => path.replace(stylesheetPattern, '.css');
  if (stylesheetPattern.test(found.source))
    emit(asCss(found.source), (await compileStylesheet(found.source, inputs, { minify })).css);
  return asCss(found.relative);
}

async function withConstants(project: Project, code: string): Promise<string> {
  const define = constantsOf(project);
  if (!Object.keys(define).some((name) => code.includes(name))) return code;
  const { transform } = await import('esbuild');
  return (await transform(code, { define })).code;
}

async function emitView(file: string, inputs: Inputs, emit: Emit): Promise<void> {
  const context = { file, inputs, minify };
  const publish = (id: string): Promise<string> => emitRequested(id, context, emit);
  emit(file, (await compileMarkup(inputs.read(file), context, publish)).html);
}
