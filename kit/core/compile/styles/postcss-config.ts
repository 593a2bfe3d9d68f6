import type { AcceptedPlugin } from 'postcss';
import { isFile } from '../../project/files.ts';
import { perProject } from '../../project/project.ts';
import { importConfig } from '../../project/import-config.ts';

type Plugins = AcceptedPlugin[] | Record<string, object | boolean>;

/** The plugins in the project's PostCSS configuration: a list, or options by package name. */
export const postcssPlugins = perProject(async (project): Promise<AcceptedPlugin[]> => {
  const file = ['mjs', 'js', 'cjs']
    .map((ending) => project.path(`postcss.config.${ending}`))
    .find(isFile);
  if (!file) return [];
  const config = await importConfig<object>(file);
  const { plugins = [] }: { plugins?: Plugins } =
    typeof config === 'function' ? config({ env: project.mode, options: {} }) : config;
  if (Array.isArray(plugins)) return plugins.filter(Boolean);
  return Object.entries(plugins)
    .filter(([, options]) => options !== false)
    .map(([name, options]) => {
      const loaded = Object(project.load(name, project.relativePath(file)));
      return (loaded.default ?? loaded)(options === true ? {} : options);
    });
});
