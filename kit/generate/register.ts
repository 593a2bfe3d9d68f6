import { readFileSync, writeFileSync } from 'node:fs';
import { isFile, pathFrom } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { resourcesDir } from './kinds.ts';

const list = /^([ \t]*)([\w.]*\.globalResources\(\s*\[)([^\]]*?)\s*\]/m;
const platformImport = /\bimport\s*\{[^}]*\bPLATFORM\b/;

/** Each adds a module to the list of global resources, and says what it did. */
export const registrars = { aurelia1: addModuleId, aurelia2: addExport };

function addExport(project: Project, modulePath: string): string {
  const stem = project.isPlugin ? 'src/resources' : 'src/resources/index';
  const file = project.findScript(stem);
  const line = `export * from './${pathFrom(project.path(resourcesDir(project)), modulePath)}';`;
  const source = file && readFileSync(file, 'utf8');
  if (source === undefined || /[\0\uFFFD]/.test(source))
    return `Could not edit ${stem}.${project.language}. Register the resource yourself.`;
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  const others = source.replace(/^export \{\};?\r?\n?/m, '').trimEnd();
  if (!source.includes(line))
    writeFileSync(file!, `${others}${newline}${line}${newline}`.trimStart());
  return `Updated ${project.relativePath(file!)}`;
}

function addModuleId(project: Project, modulePath: string): string {
  const index = `${resourcesDir(project)}/index`;
  const indexFile = project.findScript(index) ?? project.path(`${index}.${project.language}`);
  const id = `./${pathFrom(project.path(resourcesDir(project)), modulePath)}`;
  const entry = `PLATFORM.moduleName('${id}'),`;
  const source = isFile(indexFile) ? readFileSync(indexFile, 'utf8') : '';
  if (source.includes(`'${id}'`)) return `${project.relativePath(indexFile)} lists it already.`;
  if (!list.test(source) || /[\0\uFFFD]/.test(source)) {
    return `Found no globalResources([...]) in ${project.relativePath(indexFile)}. Add this yourself: ${entry}`;
  }

  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  let edited = source.replace(list, (_, indent: string, opening: string, entries: string) => {
    const line = `${newline}${indent}  `;
    // It goes first, since the last entry may lack a comma or end in a comment.
    const rest = /^\s*\n|^$/.test(entries) ? entries : line + entries.trim();
    return `${indent}${opening}${line}${entry}${rest}${newline}${indent}]`;
  });
  if (!platformImport.test(edited)) {
    edited = edited.replace(
      /^\uFEFF?/,
      `$&import { PLATFORM } from 'aurelia-framework';${newline}`,
    );
  }
  writeFileSync(indexFile, edited);
  return `Updated ${project.relativePath(indexFile)}`;
}
