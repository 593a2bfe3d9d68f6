// Refuses a `src` or an `output` that cannot work, or that would put a build among the owner's sources.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFile, isFolder, isInside } from './files.ts';
import type { Project } from './project.ts';
import { copySources } from './public-files.ts';

/** Where a path leads through any links, even if its end does not exist yet. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

const isOrInside = (path: string, folder: string): boolean =>
  path === folder || isInside(path, folder) || dirname(folder) === folder;

/** Says what is wrong, if anything. */
export function findLayoutProblem(project: Project): string | undefined {
  const { src, output } = project.settings;
  if (src === undefined && output === undefined) return undefined;
  if (project.isPlugin)
    return `${src ? 'src' : 'output'} is for apps. A plugin's package.json and tsconfig.package.json rely on src/ and dist/, so remove the setting.`;
  if (output && project.findScript('electron/main'))
    return 'output cannot be used with Electron, whose shell and installer take the app from dist/. Remove the setting.';
  return (src && findSourceProblem(project)) || findOutputProblem(project);
}

function findSourceProblem(project: Project): string | undefined {
  const { sourceDir, staticDir } = project.layout;
  const named = `src names "${project.settings.src}"`;
  if (!isInside(sourceDir, project.root))
    return `${named}, which is not a folder below the project's. Name one such as 'ClientApp'.`;
  if (!isFolder(sourceDir)) return `${named}, which is not a folder. Move the sources there.`;
  const taken = [staticDir, ...['node_modules', '.generated'].map((name) => project.path(name))];
  const outer = taken.find((folder) => isOrInside(sourceDir, folder));
  return outer && `${named}, but ${project.relativePath(outer)}/ is not for sources.`;
}

function findOutputProblem(project: Project): string | undefined {
  const { root, layout, settings } = project;
  const folder = realPath(layout.publishDir ?? layout.outputDir);
  const named = settings.output ? `output names "${settings.output}"` : 'a build empties dist/';
  const refuse = (reason: string): string =>
    `${named}, which ${reason}. Set output to a folder for built files, such as 'wwwroot/dist'.`;
  if (folder === root) return refuse("is the project's own folder");
  if (isOrInside(root, folder)) return refuse('holds the project');
  if (isFile(folder)) return refuse('is a file');
  const [, managed] = /(?:^|\/)(node_modules|\.git)(\/|$)/.exec(project.relativePath(folder)) ?? [];
  if (managed) return refuse(`is a part of ${managed}/`);

  const kept = [layout.sourceDir, layout.staticDir, layout.testDir].concat(
    ['node_modules', '.generated', 'aurelia_project', 'vendor'].map((name) => project.path(name)),
  );
  for (const each of kept) {
    const name = `${project.relativePath(each)}/`;
    if (isOrInside(folder, realPath(each))) return refuse(`is a part of ${name}`);
    if (isInside(realPath(each), folder)) return refuse(`holds ${name}`);
  }
  // Each build would copy the one before.
  const copied = Object.keys(settings.copy ?? {}).find((source) => {
    const { base, glob } = copySources(project, source);
    return !glob && settings.copy![source] !== false && isOrInside(folder, realPath(base));
  });
  return copied && refuse(`copy takes in as "${copied}"`);
}
