// A bundler watches only what the app imports. A check also reads declarations, tests and views that nothing uses yet.
import { lstatSync, readdirSync, watch } from 'node:fs';
import type { FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside, stylesheetPattern } from '../project/files.ts';
import { reasonOf } from '../project/problems.ts';
import type { Project } from '../project/project.ts';

/** Beyond this, the project holds something other than sources. */
const mostFolders = 10_000;
const outputNames = /^(dist(-.*)?|release|coverage|vendor|test-results|playwright-report)$/;

/** Reports each change that can matter to a check, until stopped. */
export function watchChecked(project: Project, onChange: () => void): () => void {
  const { root, layout, manifest } = project;
  const watchers = new Map<string, FSWatcher>();

  const isSkipped = (folder: string): boolean =>
    /^(\.|node_modules$)/.test(basename(folder)) ||
    [layout.outputDir, layout.publishDir, layout.staticDir].includes(folder) ||
    (dirname(folder) === root && outputNames.test(basename(folder)));

  function matters(path: string, mayBeNewOrGone: boolean): boolean {
    if (stylesheetPattern.test(path)) return mayBeNewOrGone || manifest.cssModules !== undefined;
    // New settings come as a new project.
    if (dirname(path) === root && basename(path).includes('.config.')) return false;
    return /\.([cm]?[jt]sx?|html|json)$/.test(path);
  }

  function onEvent(path: string, mayBeNewOrGone: boolean): void {
    const wasFolder = mayBeNewOrGone && watchers.has(path);
    if (wasFolder) remove(path);
    const isNewFolder = mayBeNewOrGone && isRealFolder(path) && !isSkipped(path);
    if (isNewFolder) add(path);
    if (wasFolder || isNewFolder || matters(path, mayBeNewOrGone)) onChange();
  }

  // Folder by folder: on Linux, Node's recursive watch would enter node_modules, and watch each file.
  function add(folder: string): void {
    if (watchers.has(folder) || watchers.size >= mostFolders) return;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) =>
        name ? onEvent(join(folder, name), event === 'rename') : onChange(),
      );
      watchers.set(folder, watcher);
      watcher.on('error', () => remove(folder));
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (entry.isDirectory() && !isSkipped(path)) add(path);
      }
    } catch (error) {
      if (/^(ENOSPC|EMFILE)$/.test(Object(error).code))
        project.warnOnce(`Some saves will not be checked. ${reasonOf(error).split(',')[0]}.`);
    }
  }

  function remove(folder: string): void {
    for (const [path, watcher] of watchers) {
      if (path !== folder && !isInside(path, folder)) continue;
      watcher.close();
      watchers.delete(path);
    }
  }

  for (const folder of [...layout.moduleRoots.map(({ dir }) => dir), root]) add(folder);
  return () => remove(root);
}

function isRealFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}
