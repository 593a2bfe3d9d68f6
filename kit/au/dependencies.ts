// The packages and paths that aurelia.json names for the CLI bundler.
import { join } from 'node:path';
import { pathsOfEntry } from '../core/project/dependency-entries.ts';
import type { DependencyEntry } from '../core/project/dependency-entries.ts';
import type { Project } from '../core/project/project.ts';
import { addAlias } from '../core/resolve/aliases.ts';
import { aureliaJson, isApplicable } from './command.ts';

export interface Dependent {
  dependencies?: (string | DependencyEntry)[];
}

/** The kit brings these, or what does their job. */
const provided = /^(text|aurelia-(bootstrapper|framework|loader-default|pal-browser|polyfills))$/;

export function inBuild<Item extends string | { env?: string }>(items: Item[]): Item[] {
  return items.filter((item) => typeof item === 'string' || !item.env || isApplicable(item.env));
}

export function dependenciesOf({ dependencies = [] }: Dependent): DependencyEntry[] {
  return inBuild(dependencies)
    .map((entry) => (typeof entry === 'string' ? { name: entry } : entry))
    .filter((entry) => !provided.test(entry.name));
}

export function adoptBundlePaths(
  project: Project,
  entries: DependencyEntry[] = (aureliaJson.build?.bundles ?? []).flatMap(dependenciesOf),
): void {
  for (const [name, path] of Object.entries<string>(aureliaJson.paths ?? {}))
    if (name !== 'root') addAlias(project, name, join(project.layout.sourceDir, path));
  const sourceRoot = project.relativePath(project.layout.sourceDir);
  const paths = entries.flatMap((entry) => Object.entries(pathsOfEntry(entry, sourceRoot)));
  for (const [name, targets] of paths)
    project.extraPaths[name] = targets.map((target) => project.path(target));
}
