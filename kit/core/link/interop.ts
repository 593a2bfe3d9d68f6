// Imports that older tools let pass.
import { asRequired } from '../../runtime/inline/interop.ts';
import { insertion, replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import type { Project } from '../project/project.ts';
import { namespaceImportsOf, partlyUsedImportsOf } from '../read/imports.ts';
import type { NamespaceImport } from '../read/imports.ts';
import type { Span } from '../read/nodes.ts';
import type { Syntax } from '../read/syntax.ts';
import { parseLoaderRequest } from '../resolve/loader-requests.ts';
import { resolveFile } from '../resolve/resolve.ts';
import { shapeOf } from './shapes.ts';
import { parseVirtual, resolveImport } from './specifiers.ts';

/**
 * Under Babel 6, TypeScript and webpack, `import * as moment` gave the package's one value, which
 * could be called and changed. A real namespace cannot, so such an import becomes a default one.
 */
export function namespaceEdits(project: Project, syntax: Syntax): Edit[] {
  return namespaceImportsOf(syntax).flatMap((each) => {
    const { star, name } = each;
    const meaning = meaningOf(project, each, syntax.file);
    if (meaning === 'namespace') return [];
    if (meaning === 'default')
      return replacement(syntax.code, star, ' '.repeat(star.end - star.start));
    const prefix = 'aureliaNamespace_';
    return [
      insertion(0, `const ${name} = ${inlineCall(asRequired, prefix + name)};`),
      insertion(star.end, prefix),
    ];
  });
}

function meaningOf(
  project: Project,
  { specifier, isCalled, isUsedAsValue, readsDefault }: NamespaceImport,
  file: string,
): 'namespace' | 'default' | 'either' {
  const defaultIf = (condition: boolean): 'namespace' | 'default' =>
    condition ? 'default' : 'namespace';
  const target = parseLoaderRequest(specifier)
    ? resolveImport(project, specifier, file)
    : resolveFile(project, specifier, file);
  if (!target) return 'namespace';
  if (parseVirtual(target) || target.endsWith('.json')) return defaultIf(!readsDefault);
  if (!/\.[cm]?js$/.test(target)) return 'namespace';
  const { isEsModule, isNamespace, isOpaque, hasDefault } = shapeOf(project, target);
  if (isEsModule) return defaultIf(isUsedAsValue && hasDefault);
  if (isCalled) return 'default';
  if (isOpaque) return readsDefault ? 'namespace' : 'either';
  return defaultIf(!isNamespace && (isUsedAsValue || !readsDefault));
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
