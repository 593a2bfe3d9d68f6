import type { Inputs } from '../inputs.mjs';
import { compileStylesheet, importExpression } from '../styles/compile.mjs';
import { markStyle } from '../styles/mark.mjs';
import { compileView } from '../views/compile.mjs';
import { hotImport } from './hot-updates.mjs';
import { entry, findTarget, linkAlias, linkTarget } from './link.mjs';
import { idOf } from './resolve.mjs';

export interface TextOptions {
  isBundled: boolean;
  isHot: boolean;
  minify: boolean;
}

const json = JSON.stringify;

/** Registers a view or a stylesheet that Aurelia loads as text, and what the view names. */
export async function textStatements(
  file: string,
  inputs: Inputs,
  options: TextOptions,
): Promise<string> {
  const { isBundled, isHot, minify } = options;
  const id = idOf(file);
  if (!file.endsWith('.html')) {
    const { css } = await compileStylesheet(file, inputs, { minify });
    return `${entry(id)} = ${json(isHot ? markStyle(id, css) : css)};`;
  }

  const { html, requests } = await compileView(file, inputs, { minify });
  const lines = [`${entry(id)} = ${json(html)};`];
  for (const request of requests) {
    const target = findTarget({ id: request }, file)!;
    const { textFile = file } = target;
    const isOwnStylesheet = textFile !== file && textFile.replace(/\w+$/, 'html') === file;
    lines.push(
      isBundled && isOwnStylesheet
        ? await textStatements(textFile, inputs, options)
        : linkTarget(target, { isBundled, isEsModule: true }),
      linkAlias(request, file, target),
    );
  }
  return lines.join('\n');
}

export async function textModule(
  file: string,
  inputs: Inputs,
  options: TextOptions,
): Promise<string> {
  const id = idOf(file);
  const code = `${await textStatements(file, inputs, options)}\nconst text = ${entry(id)};\nexport default text;`;
  const accept = `import.meta.hot.accept((next) => next && hot.replaceText(${json(id)}, text, next.default));`;
  return options.isHot ? [code, hotImport, accept].join('\n') : code;
}

/** The module for a stylesheet that a script imports. */
export async function styleModule(
  file: string,
  inputs: Inputs,
  { isHot, minify }: TextOptions,
): Promise<string> {
  const stylesheet = await compileStylesheet(file, inputs, { minify });
  if (!isHot) return `export default ${importExpression(stylesheet)};`;
  const id = `import ${idOf(file)}`;
  return `${hotImport}
    hot.applyStyle(${json(markStyle(id, stylesheet.css))});
    const names = ${json(Object.fromEntries(stylesheet.names ?? []))};
    export default names;
    // Scripts hold on to the old names.
    import.meta.hot.accept((next) => next && JSON.stringify(next.default) !== JSON.stringify(names) && location.reload());`;
}
