// The check of an `au` build, which the tasks that check types and that bundle share.
import { isFile } from '../core/project/files.ts';
import { perProject } from '../core/project/project.ts';
import type { Project } from '../core/project/project.ts';
import { adoptWebpackAliases, webpackConfigFile } from '../core/resolve/bundler-aliases.ts';
import { BuildCheck } from '../open/build-check.ts';
import { copyOf } from '../open/project.ts';
import { adoptBundlePaths } from './dependencies.ts';
import { webpackConfigOf } from './webpack-config.ts';

type Task = 'types' | 'bundle' | 'package';

const currentOf = perProject((): { check?: Promise<BuildCheck>; tasks: Set<Task> } => ({
  tasks: new Set(),
}));

/** Starts the check, or joins the one that another task has started. A task that comes again begins a new build. */
export function joinCheck(project: Project, task: Task): Promise<BuildCheck> {
  const current = currentOf(project);
  if (!current.check || current.tasks.has(task)) {
    current.tasks.clear();
    current.check = withAliases(project).then((checked) => new BuildCheck(checked));
  }
  current.tasks.add(task);
  return current.check;
}

/** The check that a task has joined, if it has. */
export function joinedCheck(project: Project, task: Task): Promise<BuildCheck> | undefined {
  const { check, tasks } = currentOf(project);
  return tasks.has(task) ? check : undefined;
}

async function withAliases(project: Project): Promise<Project> {
  if (project.settings.viewErrors === 'off') return project;
  const copy = copyOf(project);
  if (project.declares('webpack') && isFile(project.path(webpackConfigFile)))
    // The task that bundles tells of a mistake in it.
    adoptWebpackAliases(copy, (await webpackConfigOf(project).catch(() => undefined)) ?? {});
  else adoptBundlePaths(copy);
  return copy;
}
