import { join } from 'node:path';
import type { Project } from '../../project/project.ts';
import { findPackage } from '../../resolve/packages.ts';
import { Clues } from './clues.ts';
import type { Dialect, Parser } from './dialect.ts';
import { Modules, lazily } from './modules.ts';
import type { Reading } from './modules.ts';
import { Owners } from './owners.ts';
import { Resources } from './resources.ts';

/** What the check knows of an app. It reads lazily and remembers, so after files change, open a new one. */
export interface App {
  dialect: Dialect;
  modules: Modules;
  resources: Resources;
  owners: Owners;
  clues: Clues;
  /** Not beside a bundler, which reports them itself. */
  findsDeadLinks: boolean;
  /** Nothing, if the project has no copy of Aurelia's parser. */
  parser(): Parser | undefined;
}

export function openApp(
  project: Project,
  dialect: Dialect,
  isAlone: boolean,
  reading: Reading,
): App {
  const modules = new Modules(project, dialect, reading);
  const resources = new Resources(modules);
  const parser = lazily(() => {
    const name = dialect.parserPackage;
    // A strict package manager shows each package only to those that depend on it.
    const from = dialect.parserDependents.reduce(
      (referrer, each) =>
        join(findPackage(project, each, referrer)?.dir ?? project.root, 'package.json'),
      project.layout.pageFile,
    );
    const folder = findPackage(project, name, from)?.dir;
    if (folder) return dialect.loadParser(folder);
    project.warnOnce(
      `The expressions in views were not checked, since ${name} is missing. Install the project's packages.`,
    );
    return undefined;
  });
  return {
    dialect,
    modules,
    resources,
    owners: new Owners(modules, resources),
    clues: new Clues(modules),
    findsDeadLinks: isAlone && project.settings.unresolved !== 'warn',
    parser,
  };
}
