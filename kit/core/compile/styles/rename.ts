import type { Root, Rule } from 'postcss';
import type { Inputs } from '../../project/inputs.ts';
import type { Project } from '../../project/project.ts';
import { isImported } from './names.ts';
import type { Rename } from './types.ts';

const plainSelector = /^(?!.*:(global|local|import|export))(\.(?=[a-z_])|[\w\s#>+~,*&:()-])+$/is;

/** Renames the classes and keyframes in `root`, and returns the classes' new names. */
export async function renameLocals(
  root: Root,
  rename: Rename,
  inputs: Inputs,
): Promise<Map<string, string>> {
  const rules = plainRules(inputs.project, root);
  if (!rules) return (await import('./postcss-modules.ts')).renameWithPlugin(root, rename, inputs);
  const names = new Map<string, string>();
  for (const rule of rules) {
    rule.selector = rule.selector.replace(/(?<=\.)[\w-]+/g, (local) => {
      if (!names.has(local)) names.set(local, rename(local));
      return names.get(local)!;
    });
  }
  return names;
}

/** Most stylesheets use none of the syntax of CSS Modules, so they can do without the plugin's cost. */
function plainRules(project: Project, root: Root): Rule[] | undefined {
  const rules: Rule[] = [];
  const stopped = root.walk((node) => {
    if (node.type === 'rule') rules.push(node);
    const isPlain =
      node.type === 'rule'
        ? plainSelector.test(node.selector) && !node.raws.selector && !isImported(project, node)
        : node.type === 'atrule'
          ? /^(media|supports|container|layer|font-face)$/.test(node.name)
          : node.type === 'comment' || !/compose|(global|local)\(/i.test(node.prop + node.value);
    return isPlain ? undefined : false;
  });
  return stopped === false ? undefined : rules;
}
