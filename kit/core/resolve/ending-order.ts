import { filesUnder, isFile, scriptPattern } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import { resolveFile } from './resolve.ts';

/** Whether a bundler's order of endings would choose another of the app's scripts than the kit does. */
export function choosesOtherScript(project: Project, endings: string[] = []): boolean {
  const { sourceDir, pageFile } = project.layout;
  const scripts = endings.length > 0 ? filesUnder(sourceDir) : [];
  return scripts
    .filter((file) => scriptPattern.test(file))
    .some((file) => {
      const stem = file.replace(scriptPattern, '');
      const theirs = endings.map((ending) => stem + ending).find(isFile);
      return (
        theirs !== undefined && theirs !== file && resolveFile(project, stem, pageFile) === file
      );
    });
}
