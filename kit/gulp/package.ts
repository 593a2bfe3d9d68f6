// Builds a plugin's package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assetUrl } from '../core/compile/assets.ts';
import { currentProject } from '../au/command.ts';
import {
  assetPattern,
  filesUnder,
  isInside,
  pathFrom,
  scriptPattern,
  stylesheetPattern,
} from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import { isAppModule } from '../aurelia1/included.ts';
import { placeOf } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { resolveLocal } from '../core/resolve/resolve.ts';
import { compileScript } from '../core/compile/scripts/compile.ts';
import { withInlineViews } from '../aurelia1/inline-views.ts';
import { constantsOf } from '../core/project/constants.ts';
import { compileStylesheet, importExpression } from '../core/compile/styles/compile.ts';
import { compileView } from '../core/compile/views/compile.ts';
import { applyEdits, escapeAttribute, replaceValue } from '../core/compile/edits.ts';
import { parseView } from '../core/read/view.ts';
import { findRequests } from '../core/compile/views/requests.ts';

const minify = true;
const literal =
  /(\bfrom |\bimport |\b(?:import|require|moduleName)\(|<require from=)(\\?["'])([^"'\n\\]+)\2/g;

type Format = 'es6' | 'commonjs';
type Emit = (source: string, contents: string | Buffer) => void;

/** Writes src/ as plain JavaScript, HTML and CSS, file for file, for any app's bundler to take in. */
export async function buildPackage(): Promise<void> {
  const project = currentProject();
  const inputs = new Inputs(project);
  rmSync(project.path('dist'), { recursive: true, force: true });
  for (const [folder, format] of [
    ['native-modules', 'es6'],
    ['commonjs', 'commonjs'],
  ] as const) {
    const emit: Emit = (source, contents) => {
      const path = join(project.path('dist'), folder, pathFrom(project.sourceDir, source));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
    };
    for (const file of filesUnder(project.sourceDir)) {
      if (file.endsWith('.json')) emit(file, readFileSync(file));
      else if (file.endsWith('.html')) await emitView(file, inputs, emit);
      else if (isAppModule(project, file)) await emitScript(file, format, inputs, emit);
    }
  }
}

/** The file in src/ that a request means, if it is not a package's, and a request that needs no alias. */
function findSource(
  project: Project,
  request: string,
  referrer: string,
): { source: string; relative: string } | undefined {
  const source = resolveLocal(project, request, referrer);
  if (source && isInside(source, project.sourceDir)) {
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
  let code = await withInlineViews(
    await withConstants(project, compiled.code),
    file,
    inputs,
    minify,
  );
  const opener =
    format === 'es6' ? 'export default' : 'exports.__esModule = true;\nexports.default =';
  for (const [whole, opening, quote, request] of code.matchAll(literal)) {
    const found = findSource(project, request, file);
    if (!found) continue;
    const { source, relative } = found;
    // What a script imports becomes a script, since each bundler treats such an import differently.
    const isImport = !/^(moduleName|<)/.test(opening);
    let rename = (path: string): string => path;
    if (stylesheetPattern.test(source)) {
      const stylesheet = await compileStylesheet(source, inputs, { minify });
      rename = (path) => path.replace(stylesheetPattern, isImport ? '-styles.js' : '.css');
      emit(
        rename(source),
        isImport ? `${opener} ${importExpression(stylesheet)};\n` : stylesheet.css,
      );
    } else if (assetPattern.test(source)) {
      rename = (path) => `${path}.js`;
      emit(rename(source), `${opener} ${JSON.stringify(assetUrl(source, inputs))};\n`);
    }
    code = code.replace(whole, () => opening + quote + rename(relative) + quote);
  }
  emit(file.replace(/\.ts$/, '.js'), code);
}

async function withConstants(project: Project, code: string): Promise<string> {
  const define = constantsOf(project);
  if (!Object.keys(define).some((name) => code.includes(name))) return code;
  const { transform } = await import('esbuild');
  return (await transform(code, { define })).code;
}

async function emitView(file: string, inputs: Inputs, emit: Emit): Promise<void> {
  const view = parseView((await compileView(file, inputs, { minify })).html);
  const edits = [];
  for (const { attribute, id } of findRequests(view, { file, inputs })) {
    const found = findSource(inputs.project, id, file);
    if (!found) continue;
    const asCss = (path: string): string => path.replace(stylesheetPattern, '.css');
    if (stylesheetPattern.test(found.source))
      emit(asCss(found.source), (await compileStylesheet(found.source, inputs, { minify })).css);
    edits.push(replaceValue(attribute, escapeAttribute(asCss(found.relative))));
  }
  emit(file, applyEdits(view.source, edits));
}
