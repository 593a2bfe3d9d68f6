import type { Plugin } from 'rolldown';
import { rewriteScript } from '../../core/compile/scripts/rewrite.ts';
import type { LinkOptions } from '../../core/link/options.ts';
import { globalSource, preloadedModules } from '../../core/link/start.ts';
import { WaitingModules } from '../../core/link/waiting.ts';
import { scriptPattern } from '../../core/project/files.ts';
import { settingsFile } from '../../core/project/load-settings.ts';
import type { Project } from '../../core/project/project.ts';
import { Syntax } from '../../core/read/syntax.ts';
import { awaitEdits } from './awaits.ts';

/** Lets modules wait. It reads every script again, so it is only for an app that needs it. */
export function awaitsPlugin(project: Project, options: LinkOptions): Plugin {
  const waiting = new WaitingModules(project);
  const early = [
    ...preloadedModules(project),
    ...Object.keys(project.settings.globals ?? {}).map((name) => globalSource(project, name).file),
  ].find((file) => waiting.has(file));
  if (early)
    throw new Error(
      `${settingsFile}: preload or globals names ${project.relativePath(early)}, which has a top-level await or imports a module with one. The CLI bundler cannot wait there; Vite and webpack can. Import it in main instead.`,
    );
  return {
    name: 'aurelia-kit:awaits',
    transform: {
      filter: { id: { include: scriptPattern, exclude: /^\0/ } },
      async handler(code, id) {
        const waits = waiting.has(id);
        if (!waits && !/\bimport\s*\(/.test(code) && !project.isOwn(id)) return undefined;
        const edits = awaitEdits(project, new Syntax(code, id), waiting);
        if (edits.length === 0) return undefined;
        const script = await rewriteScript({ code }, id, edits, options);
        // Its importers look for its promise, whichever exports they use.
        return { ...script, map: script.map ?? null, ...(waits && { moduleSideEffects: true }) };
      },
    },
  };
}
