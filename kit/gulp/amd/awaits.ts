// An AMD module cannot wait. So the statements of a module that does go into an async function, whose
// promise its importers and Aurelia's loader find in `aureliaWaits`.
import type { AnyNode } from 'acorn';
import { insertion, replacement } from '../../core/compile/edits.ts';
import type { Edit } from '../../core/compile/edits.ts';
import { resolveImport } from '../../core/link/specifiers.ts';
import type { WaitingModules } from '../../core/link/waiting.ts';
import { withSlashes } from '../../core/project/files.ts';
import type { Project } from '../../core/project/project.ts';
import { placeOf } from '../../core/project/unresolved.ts';
import { requiresOf, staticImportsOf } from '../../core/read/imports.ts';
import { nameOf, stringOf } from '../../core/read/nodes.ts';
import { namesIn } from '../../core/read/scopes.ts';
import type { Syntax } from '../../core/read/syntax.ts';
import { idOf } from '../../core/resolve/ids.ts';

const json = JSON.stringify;
const defaultName = 'aureliaDefault';

export function awaitEdits(project: Project, syntax: Syntax, waiting: WaitingModules): Edit[] {
  const { file } = syntax;
  const waitingFile = (request?: string): string | undefined => {
    const target = request && resolveImport(project, request, file);
    return target && waiting.has(target) ? target : undefined;
  };
  const promiseOf = (target: string): string =>
    `(globalThis.aureliaWaits ??= {})[${json(idOf(project, target))}]`;

  for (const { text } of requiresOf(syntax).map(({ specifier }) => specifier)) {
    const target = waitingFile(text);
    // The linker's own calls have whole paths, and the loader waits for those.
    if (target && withSlashes(target) !== text)
      throw new Error(
        `${placeOf(project, file, text)} requires "${text}", which has a top-level await or imports a module with one. require() cannot wait: use import.`,
      );
  }
  const late = syntax.nodes('ImportExpression').flatMap(({ source, end }) => {
    const target = waitingFile(stringOf(source)?.text);
    return target
      ? insertion(end, `.then(async (module) => (await ${promiseOf(target)}, module))`)
      : [];
  });
  if (!waiting.has(file) || syntax.body.length === 0) return late;

  const awaited = staticImportsOf(syntax).flatMap(({ text }) => waitingFile(text) ?? []);
  const { outside, first, last, edits } = separateExports(syntax);
  const opening = [
    ...outside,
    `${promiseOf(file)} = (async () => {`,
    ...first,
    awaited.length > 0 ? `await Promise.all([${awaited.map(promiseOf).join()}]);` : '',
  ];
  return [
    insertion(syntax.body[0].start, opening.join(' ')),
    ...late,
    ...edits,
    insertion(syntax.code.length, `\n;${last.join(' ')}})();`),
  ];
}

interface Separated {
  /** The imports, the exports and their variables, which must stay at the top level. */
  outside: string[];
  /** What gives the exports that are declared inside their values, before and after the statements. */
  first: string[];
  last: string[];
  edits: Edit[];
}

function separateExports(syntax: Syntax): Separated {
  const { code, body } = syntax;
  const { outside, first, last, edits }: Separated = {
    outside: [],
    first: [],
    last: [],
    edits: [],
  };
  const replace = (start: number, end: number, text: string): number =>
    edits.push(replacement(code, { start, end }, text));
  const exported: [local: string, name: string][] = [];
  const outer = new Set<string>();
  const functions = new Set<string>();

  /** An assignment in the place of a declaration keeps an export live. */
  function assign(node: AnyNode, start: number, name: string): void {
    replace(start, node.start, `;${name} = `);
    edits.push(insertion(node.end, ';'));
    outer.add(name);
  }
  function declare(node: AnyNode, start: number): string[] {
    if (node.type === 'VariableDeclaration' && !node.kind.includes('using')) {
      const names = node.declarations.flatMap(({ id }) => namesIn(id).map(([name]) => name));
      replace(start, node.declarations[0].start, ';(');
      edits.push(insertion(node.declarations.at(-1)!.end, ');'));
      for (const name of names) outer.add(name);
      return names;
    }
    if ((node.type !== 'ClassDeclaration' && node.type !== 'FunctionDeclaration') || !node.id)
      return [];
    if (node.type === 'ClassDeclaration') assign(node, start, node.id.name);
    else {
      if (start < node.start) replace(start, node.start, '');
      functions.add(node.id.name);
    }
    return [node.id.name];
  }

  const imported = new Set<string>();
  for (const statement of body) {
    const { start, end } = statement;
    if ('source' in statement && statement.source) {
      outside.push(`${code.slice(start, end)};`);
      replace(start, end, ';');
      if (statement.type === 'ImportDeclaration')
        for (const { local } of statement.specifiers) imported.add(local.name);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const [name] = declare(statement.declaration, start);
      exported.push([name ?? defaultName, 'default']);
      if (name) continue;
      // The value may be in brackets, which its node leaves out.
      const keywords = /^export(\s|\/\*[^]*?\*\/|\/\/.*)+default/.exec(code.slice(start, end))![0];
      replace(start, start + keywords.length, `;${defaultName} =`);
      edits.push(insertion(end, ';'));
      outer.add(defaultName);
    } else if (statement.type !== 'ExportNamedDeclaration') declare(statement, start);
    else if (statement.declaration)
      for (const name of declare(statement.declaration, start)) exported.push([name, name]);
    else {
      for (const each of statement.specifiers)
        exported.push([nameOf(each.local), nameOf(each.exported)]);
      replace(start, end, ';');
    }
  }

  const clauses = exported.map(([local, name], index) => {
    if (outer.has(local) || imported.has(local)) return `${local} as ${json(name)}`;
    const copy = `aureliaExport${index}`;
    outer.add(copy);
    if (functions.has(local)) first.push(`${copy} = ${local};`);
    last.push(`${copy} = ${local};`);
    return `${copy} as ${json(name)}`;
  });
  if (outer.size > 0) outside.push(`var ${[...outer].join()};`);
  outside.push(`export { ${clauses.join()} };`);
  return { outside, first, last, edits };
}
