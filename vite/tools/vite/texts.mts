import type { Inputs } from '../inputs.mjs';
import { compileStylesheet, importExpression } from '../styles/compile.mjs';
import { compileView } from '../views/compile.mjs';
import { entry, findTarget, linkAlias, linkTarget } from './link.mjs';
import { idOf } from './resolve.mjs';

export interface TextOptions {
  isBundled: boolean;
  isHot: boolean;
  minify: boolean;
}

const json = JSON.stringify;
const hotImport = "import * as hot from '/tools/vite/runtime/hot.{{ext}}';";

/** The module for a view or a stylesheet that Aurelia loads as text. */
export async function textModule(
  file: string,
  inputs: Inputs,
  { isBundled, isHot, minify }: TextOptions,
): Promise<string> {
  const id = idOf(file);
  const lines: string[] = [];
  let text: string;
  if (file.endsWith('.html')) {
    const { html, requests } = await compileView(file, inputs, { minify });
    text = html;
    for (const request of requests) {
      const target = findTarget({ id: request }, file)!;
      lines.push(
        linkTarget(target, { isBundled, isEsModule: true }),
        linkAlias(request, file, target),
      );
    }
  } else {
    const { css } = await compileStylesheet(file, inputs, { minify });
    text = isHot ? markStyle(id, css) : css;
  }
  lines.push(`const text = ${json(text)};`, `${entry(id)} = text;`, 'export default text;');
  if (isHot)
    lines.push(
      hotImport,
      `import.meta.hot.accept((next) => next && hot.update(${json(id)}, text, next.default));`,
    );
  return lines.join('\n');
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
    hot.applyStyle(${json(id)}, ${json(markStyle(id, stylesheet.css))});
    const names = ${json(Object.fromEntries(stylesheet.names ?? []))};
    export default names;
    // Scripts hold on to the old names.
    import.meta.hot.accept((next) => next && JSON.stringify(next.default) !== JSON.stringify(names) && location.reload());`;
}

/** The mark by which runtime/hot finds the rules in the page. */
function markStyle(id: string, css: string): string {
  return `/* ${id} */\n${css}`;
}
