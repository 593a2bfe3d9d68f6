import type { LinkOptions } from '../core/link/options.ts';
import { isInside, scriptPattern } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { staticImportsOf } from '../core/read/imports.ts';
import type { Syntax } from '../core/read/syntax.ts';
import { idOf } from '../core/resolve/ids.ts';
import { resolveFile } from '../core/resolve/resolve.ts';

const json = JSON.stringify;

/** A script can be replaced in place only if no other imports it, so each says which it imports. */
export function hotStatements(
  project: Project,
  syntax: Syntax,
  exported: string | undefined,
  { hot, isBundled }: LinkOptions,
): string {
  const { file } = syntax;
  const imported = staticImportsOf(syntax)
    .map(({ text }) => resolveFile(project, text, file))
    .flatMap((target) =>
      target && project.isOwn(target) && scriptPattern.test(target) ? [idOf(project, target)] : [],
    );
  const exports =
    exported && isInside(file, project.layout.sourceDir) ? `() => (${exported})` : 'undefined';
  // import.meta would make a CommonJS script an ES module.
  const accept = exported || !isBundled ? `${hot}.accept();` : 'module.hot?.accept();';
  // A worker has no hooks.
  return `globalThis.aureliaHot?.script(${json(idOf(project, file))}, ${exports}, ${json(imported)}); ${accept}`;
}
