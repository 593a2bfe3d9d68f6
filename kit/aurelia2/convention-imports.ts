// The conventions package rewrites a script's import of Aurelia to add the decorators that it applies. It drops
// each `as`, sees only the last import of a package, and takes bindingCommand from a package that lacks it.
// So it is shown a script with no such import, and the one that it adds is put right.
import { basename } from 'node:path';
import { initSync, parse } from 'es-module-lexer';
import type { ImportSpecifier } from 'es-module-lexer';
import { applyEdits } from '../core/compile/edits.ts';
import type { Script } from '../core/compile/scripts/script.ts';
import { readText } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';

const runtime = '@aurelia/runtime-html';
const packages = ['aurelia', runtime];

/** As long as the name, so that the source map holds. */
const disguised = (name: string): string => `\uE000${name.slice(1)}`;

/** A lexer is enough for these, in a script that has its types still. None, if the compiler will have its own complaint. */
function importsOf(source: string): ImportSpecifier[] {
  initSync();
  try {
    return parse(source)[0].filter(({ d: dynamicStart }) => dynamicStart === -1);
  } catch {
    return [];
  }
}

function namesImported(project: Project, code: string, imports: ImportSpecifier[]): string[] {
  const swc = project.load<typeof import('@swc/core')>('@swc/core', 'Compiling scripts');
  const statements = imports.map(({ ss, se }) => code.slice(ss, se)).join(';');
  return swc
    .parseSync(statements, { syntax: 'typescript' })
    .body.flatMap((each) => (each.type === 'ImportDeclaration' ? each.specifiers : []))
    .map(({ local }) => local.value);
}

export function keepingImports(
  project: Project,
  source: string,
  applyConventions: (source: string) => Script,
): Script {
  const own = importsOf(source).filter(({ n = '' }) => packages.includes(n));
  const { code, map } = applyConventions(
    applyEdits(
      source,
      own.map(({ n, s, e }) => ({ start: s, end: e, text: disguised(n!) })),
    ),
  );
  const edits = importsOf(code).flatMap((each) => {
    const hidden = packages.find((name) => disguised(name) === each.n);
    if (hidden) return [{ start: each.s, end: each.e, text: hidden }];
    if (each.n !== runtime) return [];
    const present = namesImported(project, source, own);
    const text = namesImported(project, code, [each])
      .filter((name) => !present.includes(name))
      .map((name) => `import { ${name} } from '${name === 'bindingCommand' ? 'aurelia' : runtime}'`)
      .join(';');
    return [{ start: each.ss, end: each.se, text }];
  });
  return { code: applyEdits(code, edits), map };
}

/** Whether a script that imports a view does so in its own words, and not just by convention. */
export function readsView(script: string, view: string): boolean {
  return (
    script.replace(/\.\w+$/, '.html') !== view ||
    importsOf(readText(script)).some(({ n }) => n && basename(n) === basename(view))
  );
}
