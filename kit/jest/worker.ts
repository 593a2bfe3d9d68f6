import { compileInlineViews } from '../aurelia1/inline-views.ts';
import { moduleIdsOf } from '../aurelia1/module-ids.ts';
import { assetUrl } from '../core/compile/assets.ts';
import { applyEdits } from '../core/compile/edits.ts';
import { needsCompiling } from '../core/compile/scripts/compile.ts';
import { compileStylesheet, importExpression } from '../core/compile/styles/compile.ts';
import { compileView } from '../core/compile/views/compile.ts';
import { assetPattern } from '../core/project/files.ts';
import { Inputs } from '../core/project/inputs.ts';
import { Syntax } from '../core/read/syntax.ts';
import { project } from './project.ts';

const json = JSON.stringify;
const { runAsWorker } = project.load<typeof import('synckit')>('synckit', 'Testing views');

/** Gives CommonJS for a view, stylesheet or picture, or for a script that comes with its code. */
runAsWorker(async (file: string, code?: string): Promise<string> => {
  const inputs = new Inputs(project);
  if (code !== undefined && needsCompiling(project, file)) {
    const { inlineViews } = moduleIdsOf(new Syntax(code, file));
    const { edits } = await compileInlineViews(inlineViews, code, { file, inputs, minify: false });
    return applyEdits(code, edits);
  }
  if (code !== undefined) {
    const { transform } = await import('esbuild');
    const define = { 'import.meta.url': 'location.href' };
    return (
      await transform(code, {
        format: 'cjs',
        define,
        supported: { 'dynamic-import': false },
        logLevel: 'error',
      })
    ).code;
  }
  if (assetPattern.test(file)) return `module.exports = ${json(assetUrl(file, inputs))};`;
  if (file.endsWith('.html')) {
    const { html } = await compileView(file, inputs, { minify: false });
    return `exports.__esModule = true; exports.default = exports.text = ${json(html)};`;
  }
  const stylesheet = await compileStylesheet(file, inputs, { minify: false });
  return `module.exports = { __esModule: true, text: ${json(stylesheet.css)}, default: ${importExpression(stylesheet)} };`;
});
