import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { Inputs } from '../inputs.mjs';
import { relativePath, root, sourceDir } from '../paths.mjs';
import { compileScript } from '../script.mjs';
import { sources } from '../sources.mjs';
import { compileStylesheet, importExpression, stylesheetPattern } from '../styles/compile.mjs';
import { compileView } from '../views/compile.mjs';
import { applyEdits, replaceValue } from '../views/edits.mjs';
import { parseView } from '../views/parse.mjs';
import { findRequests } from '../views/requests.mjs';
import { expectSource } from './expect-source.mjs';

const packageDir = join(root, 'dist');
const minify = true;
const inputs = new Inputs();
const relativeLiteral =
  /(\bfrom |\bimport |\b(?:import|require|moduleName)\()(["'])(\.[^"'\n]*)\2/g;

type Format = 'es6' | 'commonjs';
type Emit = (source: string, contents: string | Buffer) => void;

/** Writes src/ as plain JavaScript, HTML and CSS, file for file, for any app's bundler to take in. */
export async function buildPackage(): Promise<void> {
  rmSync(packageDir, { recursive: true, force: true });
  const own = (extension: string): string[] =>
    sources(extension).filter((file) => file.startsWith(sourceDir + sep));

  for (const [folder, format] of [
    ['native-modules', 'es6'],
    ['commonjs', 'commonjs'],
  ] as const) {
    const emit: Emit = (source, contents) => {
      const path = join(packageDir, folder, relativePath(source, sourceDir));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
    };
    for (const file of own('.{{ext}}')) await emitScript(file, format, emit);
    for (const file of own('.html')) await emitView(file, emit);
    for (const file of own('.json')) emit(file, readFileSync(file));
  }
}

async function emitScript(file: string, format: Format, emit: Emit): Promise<void> {
  let { code } = await compileScript(inputs.read(file), file, { format, sourceMaps: false });
  for (const [whole, opening, quote, request] of code.matchAll(relativeLiteral)) {
    const source = expectSource(request, file);
    if (!stylesheetPattern.test(source)) continue;
    // An imported stylesheet becomes a script, since each bundler treats a CSS import differently.
    const stylesheet = await compileStylesheet(source, inputs, { minify });
    const opener =
      format === 'es6' ? 'export default' : 'exports.__esModule = true;\nexports.default =';
    const isImport = !opening.startsWith('moduleName');
    const rename = (path: string): string =>
      path.replace(stylesheetPattern, isImport ? '-styles.js' : '.css');
    emit(
      rename(source),
      isImport ? `${opener} ${importExpression(stylesheet)};\n` : stylesheet.css,
    );
    code = code.replace(whole, () => opening + quote + rename(request) + quote);
  }
  emit(file.replace(/\.ts$/, '.js'), code);
}

async function emitView(file: string, emit: Emit): Promise<void> {
  const view = parseView((await compileView(file, inputs, { minify })).html);
  const edits = [];
  for (const { attribute, id } of findRequests(view, file)) {
    const source = id.startsWith('.') ? expectSource(id, file) : '';
    if (!stylesheetPattern.test(source)) continue;
    emit(
      source.replace(stylesheetPattern, '.css'),
      (await compileStylesheet(source, inputs, { minify })).css,
    );
    edits.push(replaceValue(attribute, attribute.raw.replace(stylesheetPattern, '.css')));
  }
  emit(file, applyEdits(view.source, edits));
}
