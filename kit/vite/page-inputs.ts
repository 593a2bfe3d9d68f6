import type { Plugin } from 'vite';
import { pagesOf } from '../core/link/pages.ts';
import { isFile } from '../core/project/files.ts';
import { plainError } from '../core/project/problems.ts';
import type { Session } from './session.ts';

/** Makes Vite's inputs and the `pages` setting agree: a page that either names is built as one. */
export function pageInputsPlugin(session: Session): Plugin {
  return {
    name: 'aurelia:page-inputs',
    config(config) {
      const { project } = session;
      if (project.isPlugin || process.env.VITEST) return;
      const build = (config.build ??= {});
      const options = build.rolldownOptions ?? build.rollupOptions ?? (build.rolldownOptions = {});
      const input = options.input ?? config.input ?? [];
      const named = typeof input === 'string' ? [input] : input;
      const files = Object.values(named).map((path) => project.path(path));
      const own = files.filter(
        (file) => file.endsWith('.html') && isFile(file) && file !== project.layout.pageFile,
      );
      const listed = project.settings.pages ?? [];
      if (listed.length + own.length === 0) return;
      project.settings.pages = [...listed, ...own.map((file) => project.relativePath(file))];
      try {
        const added = pagesOf(project).filter((file) => isFile(file) && !files.includes(file));
        options.input = Array.isArray(named)
          ? [...named, ...added]
          : {
              ...Object.fromEntries(added.map((file) => [project.relativePath(file), file])),
              ...named,
            };
      } catch (error) {
        throw plainError(error);
      }
    },
  };
}
