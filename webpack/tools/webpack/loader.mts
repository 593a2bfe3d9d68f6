import { readFileSync } from 'node:fs';
import htmlRequires from 'aurelia-webpack-plugin/dist/html-requires-loader.js';
import type { LoaderContext } from 'webpack';
import { Inputs } from '../inputs.mjs';
import { relativePath, sourceDir } from '../paths.mjs';
import { compileScript } from '../script.mjs';
import { compileStylesheet, importExpression } from '../styles/compile.mjs';
import { markStyle } from '../styles/mark.mjs';
import { compileView } from '../views/compile.mjs';

type Context = LoaderContext<{ kind: string; minify: boolean }>;

/** Hands scripts, views and stylesheets to the project's own compilers. */
export default function loader(this: Context): void {
  const done = this.async();
  const inputs = new Inputs();
  compile(this, inputs)
    .finally(() => {
      for (const file of inputs.files.keys()) this.addDependency(file);
      for (const [url, file] of inputs.assets) this.emitFile(url, readFileSync(file));
    })
    .then(
      ({ code, map }) => done(null, code, map),
      (error) => {
        // The repair may come in a file that the failed compiler never reached.
        this.addContextDependency(sourceDir);
        done(Object.assign(new Error(error.message ?? error), { stack: '' }));
      },
    );
}

async function compile(context: Context, inputs: Inputs): Promise<{ code: string; map?: string }> {
  const { resourcePath: file, sourceMap: sourceMaps = false } = context;
  const options = context.getOptions();
  if (options.kind === 'script') {
    const source = inputs.read(file);
    // AureliaPlugin misses what an inline view requires.
    if (source.includes('inlineView(')) {
      declareRequests(
        context,
        Array.from(source.matchAll(/<require from=\\?["']([^"'\\$]+)\\?["']/g), ([, id]) => id),
      );
    }
    return compileScript(source, file, { format: 'es6', sourceMaps });
  }
  if (options.kind === 'view') {
    const { html, requests } = await compileView(file, inputs, options);
    declareRequests(context, requests);
    return { code: `module.exports = ${JSON.stringify(html)};` };
  }
  const stylesheet = await compileStylesheet(file, inputs, options);
  if (options.kind === 'stylesheet') {
    const css = context.hot ? markStyle(relativePath(file), stylesheet.css) : stylesheet.css;
    return { code: `module.exports = ${JSON.stringify(css)};` };
  }
  // Running it again would leave the old rules in the page.
  const decline = context.hot ? '\nimport.meta.webpackHot.decline();' : '';
  return { code: `export default ${importExpression(stylesheet)};${decline}` };
}

/** This is how AureliaPlugin learns what a view needs. */
function declareRequests(context: Context, requests: string[]): void {
  Object.assign(context._module!, { [htmlRequires.htmlSymbol]: requests });
}
