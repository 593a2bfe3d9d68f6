// What the kit uses of @aurelia/plugin-conventions.
import type { Script } from '../core/compile/scripts/script.ts';
import { withSlashes } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';

interface Conventions {
  preprocess(
    unit: { path: string; contents: string },
    options: object,
  ): { code: string; map: object } | undefined;
  /** What a view says about its element. */
  stripMetaData(html: string): {
    shadowMode: 'open' | 'closed' | null;
    containerless: boolean;
    capture: boolean;
    aliases: string[];
    bindables: object;
  };
}

export function conventionsOf(project: Project): Conventions {
  return project.load<Conventions>('@aurelia/plugin-conventions', 'Aurelia 2');
}

export function applyConventions(
  project: Project,
  file: string,
  contents: string,
  options: object = {},
): Script {
  const unit = { path: withSlashes(file), contents };
  const result = conventionsOf(project).preprocess(unit, { hmr: false, ...options });
  return result ? { code: result.code, map: JSON.stringify(result.map) } : { code: contents };
}
