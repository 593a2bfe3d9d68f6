import { runAsWorker } from 'synckit';
import { Inputs } from '../inputs.mjs';
import { compileStylesheet, importExpression } from '../styles/compile.mjs';
import { compileView } from '../views/compile.mjs';

runAsWorker(async (file: string): Promise<string> => {
  if (file.endsWith('.html')) {
    const { html } = await compileView(file, new Inputs(), { minify: false });
    return `exports.text = ${JSON.stringify(html)};`;
  }
  const stylesheet = await compileStylesheet(file, new Inputs(), { minify: false });
  return `module.exports = { __esModule: true, text: ${JSON.stringify(stylesheet.css)}, default: ${importExpression(stylesheet)} };`;
});
