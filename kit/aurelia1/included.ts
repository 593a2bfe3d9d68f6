import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import { isAppModule } from '../core/project/app-modules.ts';
import {
  escapePattern,
  filesUnder,
  pathFrom,
  scriptPattern,
  stylesheetPattern,
} from '../core/project/files.ts';
import type { Inputs } from '../core/project/inputs.ts';
import { settingsFile } from '../core/project/load-settings.ts';
import { packageNameOf } from '../core/project/manifest.ts';
import { reportUnresolved } from '../core/project/unresolved.ts';
import { findPackage } from '../core/resolve/packages.ts';

/** The files that the `include` setting names. */
export function includedFiles(inputs: Inputs): string[] {
  const { project } = inputs;
  const sourceFolder = project.relativePath(project.layout.sourceDir);
  const start = new RegExp(`^(!?)(\\./)?(${escapePattern(sourceFolder)}/)?`);
  const patterns = (project.settings.include ?? []).map((pattern) => pattern.replace(start, '$1'));
  const ignore = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => pattern.slice(1));
  const sources = patterns.length > 0 ? inputs.list(project.layout.sourceDir) : [];

  const files = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      const matches = picomatch(pattern, { ignore });
      const choose = (candidates: string[], folder: string, prefix: string): string[] =>
        candidates.filter((file) => {
          const path = prefix + pathFrom(folder, file);
          const isNamedKind =
            /\.(css|scss|sass|less|styl|json)\b/.test(pattern) &&
            (stylesheetPattern.test(file) || file.endsWith('.json'));
          return (
            (isAppModule(project, file) || isNamedKind) &&
            (matches(path) || matches(path.replace(scriptPattern, '')))
          );
        });
      const name = packageNameOf(pattern);
      const owner = name.includes('*')
        ? undefined
        : findPackage(project, name, project.layout.pageFile);
      const folder = owner && dirname(owner.entry ?? join(owner.dir, 'index.js'));
      const found = [
        ...choose(sources, project.layout.sourceDir, ''),
        ...(folder ? choose(filesUnder(folder), folder, `${name}/`) : []),
      ];
      if (found.length === 0)
        reportUnresolved(
          project,
          project.layout.pageFile,
          `${settingsFile}: include names "${pattern}", which matches no module in ${sourceFolder}/ or in a package.`,
        );
      return found;
    });
  return [...new Set(files)];
}
