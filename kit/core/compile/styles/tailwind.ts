import { dirname } from 'node:path';
import postcss from 'postcss';
import type { AcceptedPlugin, Root } from 'postcss';
import { filesUnder, isFile, isFolder, pathFrom, readText } from '../../project/files.ts';
import type { Inputs } from '../../project/inputs.ts';
import { perProject } from '../../project/project.ts';
import type { Project } from '../../project/project.ts';

const pluginName = '@tailwindcss/postcss';
const importsTailwind = /@import\s+['"]tailwindcss\b/;
const usesTheme = /@(apply|variant|reference)\b|(?<![\w-])(theme|--theme|--spacing|--alpha)\(/;

/** Whether this stylesheet is the one that becomes Tailwind's utilities. */
export function isTailwindEntry(project: Project, file: string): boolean {
  return (
    project.declares(pluginName) &&
    project.isOwn(file) &&
    isFile(file) &&
    importsTailwind.test(readText(file))
  );
}

export function needsTailwind(project: Project, css: string): boolean {
  return project.declares(pluginName) && (importsTailwind.test(css) || usesTheme.test(css));
}

const entryOf = perProject((project) =>
  filesUnder(project.sourceDir).find(
    (file) => file.endsWith('.css') && isTailwindEntry(project, file),
  ),
);

export async function runTailwind(root: Root, file: string, inputs: Inputs): Promise<Root> {
  const { project } = inputs;
  const css = root.toString();
  const isEntry = importsTailwind.test(css);
  if (isEntry) {
    // Tailwind does not see a class in Aurelia 2's `hidden.class="..."`.
    const toggled = inputs
      .list(project.sourceDir)
      .filter((each) => each.endsWith('.html'))
      .flatMap((view) => inputs.read(view).match(/(?<=\s)[\w:,.-]+(?=\.class\s*=)/g) ?? []);
    const classes = [...new Set(toggled)].join(' ').replaceAll(',', ' ');
    if (classes) root.append({ name: 'source', params: `inline("${classes}")` });
  } else if (!css.includes('@reference')) {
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
    else if (type === 'dir-dependency' && isFolder(dir) && dir.startsWith(project.sourceDir))
      inputs.list(dir);
  }
  return result.root;
}
