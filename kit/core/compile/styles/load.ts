import { basename, extname, join } from 'node:path';
import postcss from 'postcss';
import type { AcceptedPlugin, AtRule, Root } from 'postcss';
import type { Inputs } from '../../project/inputs.ts';
import { runtimeFile } from '../../project/kit.ts';
import { reasonOf } from '../../project/problems.ts';
import { placeOf, reportUnresolved } from '../../project/unresolved.ts';
import { findImport } from './imports.ts';
import { compileLess } from './less.ts';
import { postcssPlugins } from './postcss-config.ts';
import { compileSass } from './sass.ts';
import { compileStylus } from './stylus.ts';
import { isTailwindEntry, needsTailwind, runTailwind } from './tailwind.ts';
import type { Preprocessed } from './types.ts';
import { publishUrls, writtenIn } from './urls.ts';

const preprocessors: Record<
  string,
  (source: string, file: string, inputs: Inputs) => Promise<Preprocessed>
> = {
  '.scss': compileSass,
  '.sass': compileSass,
  '.less': compileLess,
  '.styl': compileStylus,
};

/** Turns a stylesheet into plain CSS that stands alone: imports inlined, linked files published. */
export async function loadStylesheet(file: string, inputs: Inputs): Promise<Root> {
  const { project } = inputs;
  const source = inputs.read(file);
  const preprocessed = await preprocessors[extname(file)]?.(source, file, inputs);
  const { css = source, map = false } = preprocessed ?? {};
  let root = await parse(css, file, map, inputs);
  preprocessed?.finish?.(root);
  const isTailwind = project.isOwn(file) && needsTailwind(project, root);
  // Tailwind inlines imports itself, and compiles its own rules for the browsers that it supports.
  if (isTailwind) root = await runTailwind(root, file, inputs);
  const plugins = [
    ...(!isTailwind && /@import/i.test(css) ? [await importsPlugin(file, inputs)] : []),
    ...(project.isOwn(file) && !isTailwindEntry(project, file)
      ? await postcssPlugins(project)
      : []),
  ];
  if (plugins.length > 0) {
    const result = await postcss(plugins).process(root, { from: file, map: false });
    for (const warning of result.warnings()) project.warnOnce(warning.toString());
    for (const { type, file: used } of result.messages)
      if (type === 'dependency') inputs.track(used);
    root = result.root;
  }
  publishUrls(root, file, inputs);
  return root;
}

async function parse(
  css: string,
  file: string,
  map: object | false,
  { project }: Inputs,
): Promise<Root> {
  try {
    return postcss.parse(css, { from: file, map: { prev: map } });
  } catch (error) {
    // A browser reads past a mistake, and so did older builds. So does esbuild.
    reportUnresolved(project, file, reasonOf(error));
    const { transform } = await import('esbuild');
    const { code } = await transform(css, { loader: 'css', logLevel: 'silent' });
    return postcss.parse(code.replace(/^[ \t]+[^:{}\n]+;$/gm, ''), {
      from: file,
      map: { prev: false },
    });
  }
}

async function importsPlugin(file: string, inputs: Inputs): Promise<AcceptedPlugin> {
  const { default: atImport } = await import('postcss-import');
  return atImport({
    // The server may know an address that the project does not.
    filter: (request) =>
      !request.startsWith('/') || findImport(inputs.project, request, file, ['.css']) !== undefined,
    resolve(request, folder, _options, rule?: AtRule) {
      // A preprocessor passes such an import on as it is, even from a partial in another folder.
      const author = (rule && writtenIn(rule)) ?? file;
      const found = [join(folder, basename(author)), author]
        .map((referrer) => findImport(inputs.project, request, referrer, ['.css']))
        .find(Boolean);
      if (found) return found;
      inputs.track(join(folder, request));
      const place = placeOf(inputs.project, author, request);
      reportUnresolved(inputs.project, file, `${place} imports ${request}, which does not exist.`);
      return runtimeFile('placeholder');
    },
    load: (imported) => (imported.endsWith('.css') ? inputs.read(imported) : ''),
  });
}
