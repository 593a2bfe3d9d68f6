// Adds a module to the list of global resources.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moduleIdsOf } from '../aurelia1/module-ids.ts';
import { applyEdits, insertion } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import { isFile, pathFrom } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { staticImportsOf } from '../core/read/imports.ts';
import { nameOf } from '../core/read/nodes.ts';
import { sourceSyntax } from '../core/read/source.ts';
import type { Syntax } from '../core/read/syntax.ts';
import { resourcesDir } from './kinds.ts';

/** Each gives the edits to the file of the list, or nothing if it cannot find the list. */
type Registrar = (syntax: Syntax, id: string, newline: string) => Edit[] | undefined;

const addExport: Registrar = (syntax, id, newline) => {
  if (staticImportsOf(syntax).some(({ text }) => text === id)) return [];
  const { code } = syntax;
  const line = `export * from '${id}';`;
  const placeholder = syntax
    .nodes('ExportNamedDeclaration')
    .find(
      ({ declaration, specifiers, source }) => !declaration && !source && specifiers.length === 0,
    );
  if (placeholder) return [{ start: placeholder.start, end: placeholder.end, text: line }];
  const start = code.trimEnd().length;
  return [{ start, end: code.length, text: `${start > 0 ? newline : ''}${line}${newline}` }];
};

const addModuleId: Registrar = (syntax, id, newline) => {
  if (moduleIdsOf(syntax).requests.some((request) => request.id === id)) return [];
  const list = syntax
    .nodes('CallExpression')
    .filter(({ callee }) => nameOf(callee) === 'globalResources')
    .map((call) => call.arguments[0])
    .find((first) => first?.type === 'ArrayExpression');
  if (!list) return undefined;

  const { code } = syntax;
  const [indent] = /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', list.start) + 1))!;
  const line = `${newline}${indent}  `;
  const inside = { start: list.start + 1, end: list.end - 1 };
  const entries = code.slice(inside.start, inside.end).trimEnd();
  // It goes first, since the last entry may lack a comma or end in a comment.
  const rest = /^\s*\n|^$/.test(entries) ? entries : line + entries.trim();
  const text = `${line}PLATFORM.moduleName('${id}'),${rest}${newline}${indent}`;
  const platformImport = `import { PLATFORM } from 'aurelia-framework';${newline}`;
  return [
    ...(syntax.topLevelNames.includes('PLATFORM')
      ? []
      : [insertion(code.startsWith('\uFEFF') ? 1 : 0, platformImport)]),
    { ...inside, text },
  ];
};

/** Says what it did. */
export function registerResource(project: Project, modulePath: string): string {
  const { hasLoader } = project.framework;
  const folder = project.path(resourcesDir(project));
  const stem = join(folder, project.isPlugin && !hasLoader ? 'resources' : 'index');
  const file = project.findScript(stem) ?? `${stem}.${project.language}`;
  const name = project.relativePath(file);
  const id = `./${pathFrom(folder, modulePath)}`;

  const source = isFile(file) ? readFileSync(file, 'utf8') : '\0';
  const syntax = sourceSyntax(source, file);
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  const edits = (hasLoader ? addModuleId : addExport)(syntax, id, newline);
  // Written back, a file in another encoding would be damaged.
  if (!edits || syntax.failure || /[\0\uFFFD]/.test(source))
    return hasLoader
      ? `Found no globalResources([...]) in ${name}. Add this yourself: PLATFORM.moduleName('${id}'),`
      : `Could not edit ${name}. Register the resource yourself.`;
  if (edits.length === 0) return `${name} lists it already.`;
  writeFileSync(file, applyEdits(source, edits));
  return `Updated ${name}`;
}
