import { dirname } from 'node:path';
import postcss from 'postcss';
import type { AcceptedPlugin, Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import { filesUnder, isFile, isFolder, pathFrom, readText } from '../../project/files.ts';
import type { Inputs } from '../../project/inputs.ts';
import { packageNameOf } from '../../project/manifest.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';
import { parseView } from '../../read/view.ts';

const pluginName = '@tailwindcss/postcss';
const themeFunctions = new Set(['theme', '--theme', '--spacing', '--alpha']);

function hasAtRule(
  root: Root,
  name: RegExp,
  matches = (_params: string): boolean => true,
): boolean {
  return root.walkAtRules(name, ({ params }) => (matches(params) ? false : undefined)) === false;
}

function importsTailwind(root: Root): boolean {
  return hasAtRule(root, /^import$/, (params) => {
    const [{ type, value }] = parseValue(params).nodes;
    return type === 'string' && packageNameOf(value) === 'tailwindcss';
  });
}

function usesTheme(root: Root): boolean {
  let callsTheme = false;
  root.walk((node) => {
    const text = node.type === 'decl' ? node.value : node.type === 'atrule' ? node.params : '';
    parseValue(text).walk(({ type, value }) => {
      callsTheme ||= type === 'function' && themeFunctions.has(value);
    });
  });
  return callsTheme || hasAtRule(root, /^(apply|variant|reference)$/);
}

/** Whether this stylesheet is the one that becomes Tailwind's utilities. */
export function isTailwindEntry(project: Project, file: string): boolean {
  if (!project.declares(pluginName) || !project.isOwn(file) || !isFile(file)) return false;
  const css = readText(file);
  try {
    return css.includes('tailwindcss') && importsTailwind(postcss.parse(css));
  } catch {
    // It is not plain CSS, or its mistake is reported when it is compiled.
    return false;
  }
}

export function needsTailwind(project: Project, root: Root): boolean {
  return project.declares(pluginName) && (importsTailwind(root) || usesTheme(root));
}

/** Tailwind does not see a class in Aurelia 2's `hidden.class="..."`. */
function toggledClasses(inputs: Inputs): string[] {
  return inputs
    .list(inputs.project.layout.sourceDir)
    .filter((file) => file.endsWith('.html'))
    .map((view) => inputs.read(view))
    .filter((html) => html.includes('.class'))
    .flatMap((html) =>
      parseView(html)
        .attributes.filter(({ name }) => name.endsWith('.class'))
        .flatMap(({ name, nameStart }) =>
          html.slice(nameStart, nameStart + name.length - '.class'.length).split(','),
        ),
    );
}

const entryOf = perProject((project) =>
  filesUnder(project.layout.sourceDir).find(
    (file) => file.endsWith('.css') && isTailwindEntry(project, file),
  ),
);

export async function runTailwind(root: Root, file: string, inputs: Inputs): Promise<Root> {
  const { project } = inputs;
  const isEntry = importsTailwind(root);
  if (isEntry) {
    const classes = [...new Set(toggledClasses(inputs))].join(' ');
    if (classes) root.append({ name: 'source', params: `inline(${JSON.stringify(classes)})` });
  } else if (!hasAtRule(root, /^reference$/)) {
    const entry = entryOf(project);
    const theme = entry ? `./${pathFrom(dirname(file), entry)}` : 'tailwindcss';
    root.prepend({ name: 'reference', params: JSON.stringify(theme) });
  }

  const tailwind = project.load<(options: object) => AcceptedPlugin>(pluginName, 'Tailwind');
  // Optimizing lowers nested rules, which older browsers and jsdom cannot read.
  const plugin = tailwind({ base: project.root, optimize: isEntry && { minify: false } });
  const result = await postcss([plugin]).process(root, { from: file, map: false });
  for (const { type, file: used, dir } of result.messages) {
    if (type === 'dependency') inputs.track(used);
    else if (type === 'dir-dependency' && isFolder(dir) && dir.startsWith(project.layout.sourceDir))
      inputs.list(dir);
  }
  return result.root;
}
