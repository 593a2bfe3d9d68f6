// With the `src` setting, the files that other tools read must name that folder too.
import { dirname } from 'node:path';
import { createFilesMatcher, parseTsconfig } from 'get-tsconfig';
import { hasTypes } from '../core/check/types.ts';
import { filesUnder, isFile, readText, withSlashes } from '../core/project/files.ts';
import { settingsFile } from '../core/project/load-settings.ts';
import { Problem } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { parseView } from '../core/read/view.ts';
import { configuredPaths } from '../core/resolve/aliases.ts';

export function checkSourceFolder(project: Project): void {
  const folder = project.relativePath(project.layout.sourceDir);
  const config = project.language === 'ts' ? 'tsconfig.json' : 'jsconfig.json';
  const script = oldScriptInPage(project);
  const edits = [
    isLeftUnchecked(project) &&
      `tsconfig.json: add "${folder}" to "include". Otherwise no script there is checked.`,
    hasOldCatchAll(project) && `${config}: in "paths", change "./src/*" to "./${folder}/*".`,
    script && `index.html: change "${script}" to "${script.replace('src', () => folder)}".`,
  ].filter(Boolean);
  if (edits.length > 0)
    throw new Problem(
      `${settingsFile} has the sources in ${folder}/, so these must follow:\n  ${edits.join('\n  ')}`,
    );
}

function isLeftUnchecked(project: Project): boolean {
  if (!hasTypes(project)) return false;
  const path = withSlashes(project.path('tsconfig.json'));
  const matches = createFilesMatcher({ path, config: parseTsconfig(path) });
  const scripts = filesUnder(project.layout.sourceDir).filter((file) =>
    /(?<!\.d)\.[cm]?tsx?$/.test(file),
  );
  return scripts.length > 0 && !scripts.some((file) => matches(withSlashes(file)));
}

function hasOldCatchAll(project: Project): boolean {
  const [, targets = []] = configuredPaths(project).find(([pattern]) => pattern === '*') ?? [];
  const folders = targets.map((target) => dirname(target));
  return folders.includes(project.path('src')) && !folders.includes(project.layout.sourceDir);
}

function oldScriptInPage(project: Project): string | undefined {
  const { pageFile } = project.layout;
  return parseView(isFile(pageFile) ? readText(pageFile) : '')
    .attributes.filter(({ element, name }) => element === 'script' && name === 'src')
    .map(({ value }) => value)
    .find((value) => /^(\.?\/)?src\//.test(value) && !isFile(project.path(`./${value}`)));
}
