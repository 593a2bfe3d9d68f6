// Imports that older tools let pass.
import { replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import type { Project } from '../project/project.ts';
import { namespaceImportsOf, partlyUsedImportsOf } from '../read/imports.ts';
import type { NamespaceImport } from '../read/imports.ts';
import type { Span } from '../read/nodes.ts';
import type { Syntax } from '../read/syntax.ts';
import { resolveFile } from '../resolve/resolve.ts';
import { shapeOf } from './shapes.ts';

/**
 * Under Babel 6, TypeScript and webpack, `import * as moment` gave the package's one value, which
 * could be called and changed. A real namespace cannot, so such an import becomes a default one.
 */
export function namespaceEdits(project: Project, syntax: Syntax): Edit[] {
  return namespaceImportsOf(syntax)
    .filter((each) => meansDefault(project, each, syntax.file))
    .map(({ star }) => replacement(syntax.code, star, ' '.repeat(star.end - star.start)));
}

function meansDefault(
  project: Project,
  { specifier, isUsedAsValue, readsDefault }: NamespaceImport,
  file: string,
): boolean {
  const target = resolveFile(project, specifier, file);
  if (target && target.endsWith('.json')) return !readsDefault;
  if (!target || !/\.[cm]?js$/.test(target)) return false;
  const { isEsModule, isNamespace, hasDefault } = shapeOf(project, target);
  return isEsModule
    ? isUsedAsValue && hasDefault
    : !isNamespace && (isUsedAsValue || !readsDefault);
}

/** A browser refuses an import of a name that does not exist, even if nothing uses it. */
export function unusedImportEdits(syntax: Syntax): Edit[] {
  const textOf = ({ start, end }: Span): string => syntax.code.slice(start, end);
  return partlyUsedImportsOf(syntax).map(({ declaration: { start, source }, used }) => {
    const named = used.filter(({ type }) => type === 'ImportSpecifier');
    const clauses = [
      ...used.filter((each) => !named.includes(each)).map(textOf),
      `{ ${named.map(textOf).join(', ')} }`,
    ];
    return replacement(
      syntax.code,
      { start, end: source.start },
      `import ${clauses.join(', ')} from `,
    );
  });
}
