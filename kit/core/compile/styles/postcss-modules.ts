import postcss from 'postcss';
import type { Root } from 'postcss';
import modules from 'postcss-modules';
import parseSelector from 'postcss-selector-parser';
import type { Inputs } from '../../project/inputs.ts';
import type { Project } from '../../project/project.ts';
import { isImported } from './names.ts';
import type { Rename } from './types.ts';

export async function renameWithPlugin(
  root: Root,
  rename: Rename,
  inputs: Inputs,
): Promise<Map<string, string>> {
  const globals = importedClasses(inputs.project, root);
  const keyframes = new Set<string>();
  root.walkAtRules(/keyframes$/i, (rule) => {
    if (!isImported(inputs.project, rule)) keyframes.add(rule.params);
  });

  const classes = new Set<string>();
  let exported: Record<string, string> = {};
  const plugin = modules({
    getJSON: (_, json) => void (exported = json),
    generateScopedName(name, _file, _css, selector?: parseSelector.Node) {
      // Views keep their ids, and an animation that is not defined here is someone else's.
      if (!selector) return keyframes.has(name) ? rename(name) : name;
      if (selector.type !== 'class') return name;
      classes.add(selector.value);
      return globals.has(selector.value) ? name : rename(name);
    },
  });
  const { messages } = await postcss([plugin]).process(root, {
    from: root.source?.input.file,
    map: false,
  });
  for (const { type, file } of messages) if (type === 'dependency') inputs.track(file);
  // An animation of the same name is listed with the class.
  const own = (local: string, names: string): string =>
    names.split(' ').find((each) => each !== local) ?? local;
  return new Map(
    Object.entries(exported).flatMap(([local, names]) =>
      classes.has(local) ? [[local, own(local, names)]] : [],
    ),
  );
}

/** The classes that an imported package or global stylesheet mentions first. They stay global. */
function importedClasses(project: Project, root: Root): Set<string> {
  const globals = new Set<string>();
  const seen = new Set<string>();
  root.walkRules((rule) => {
    if (rule.parent?.type === 'atrule' && /keyframes$/i.test(rule.parent.name)) return;
    const imported = isImported(project, rule);
    parseSelector()
      .astSync(rule)
      .walkClasses(({ value }) => {
        if (imported && !seen.has(value)) globals.add(value);
        seen.add(value);
      });
  });
  return globals;
}
