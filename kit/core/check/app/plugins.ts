// What installed packages may give to views. Which of them the app registers is not asked.
import { basename, dirname } from 'node:path';
import { filesUnder, isInside, readText } from '../../project/files.ts';
import { findPackageDir } from '../../project/manifest.ts';
import type { Project } from '../../project/project.ts';
import { sourceSyntax } from '../../read/source.ts';
import { Syntax } from '../../read/syntax.ts';
import { packageAround, readPackage } from '../../resolve/packages.ts';
import type { Package } from '../../resolve/packages.ts';
import { resolveFile } from '../../resolve/resolve.ts';
import { definitionsIn, mayDefine } from './definitions.ts';
import type { Definition } from './definitions.ts';
import type { Dialect } from './dialect.ts';

const tools =
  /^(@types\/|@aurelia\/(plugin-|vite-|webpack-|ts-jest|babel-jest|testing)|aurelia-(cli|kit|webpack|tools|testing|loader|pal))/;

function isForAurelia({ name, dependencies, manifest }: Package): boolean {
  const { devDependencies = {}, keywords } = Object(manifest);
  return [name, ...dependencies, ...Object.keys(devDependencies), String(keywords)].some((each) =>
    /aurelia/i.test(each),
  );
}

/** Those that the project depends on or that one of the `named` files is in, and their own dependencies. */
function pluginPackages(project: Project, dialect: Dialect, named: string[]): Package[] {
  const found = new Set<Package>();
  const undeclared = named
    .filter((file) => !project.isOwn(file))
    .map((file) => packageAround(project, file).name);
  const pending = [...project.dependencies, ...undeclared].map((name) => ({
    name,
    from: project.root,
  }));
  const seen = new Set<string>();
  for (const { name, from } of pending) {
    const dir = seen.has(name) || tools.test(name) ? undefined : findPackageDir(name, from);
    seen.add(name);
    const candidate = dir ? readPackage(project, dir) : undefined;
    if (!candidate || !isForAurelia(candidate)) continue;
    found.add(candidate);
    pending.push(...candidate.dependencies.map((each) => ({ name: each, from: candidate.dir })));
  }
  return [...found].filter(({ name, dir }) => !dialect.isCorePackage(name) && dir !== project.root);
}

/** One build of it is enough. */
function filesOf(project: Project, { name, dir, entry }: Package): string[] {
  const resolved = resolveFile(project, name, project.layout.pageFile);
  const main = resolved && isInside(resolved, dir) ? resolved : entry;
  const files = filesUnder(main ? dirname(main) : dir);
  const all = new Set(files);
  return files.filter((file) => {
    const plain = file.replace(/\.(dev|min)(?=\.\w+$)/, '');
    return plain === file || !all.has(plain);
  });
}

export function definitionsOfFile(dialect: Dialect, file: string): Definition[] {
  if (file.endsWith('.html')) return [{ kind: 'element', name: basename(file, '.html') }];
  if (!/(?<!\.d)\.[cm]?[jt]s$/.test(file)) return [];
  const code = readText(file);
  if (!mayDefine.test(code)) return [];
  const compiled = new Syntax(code, file);
  const syntax = compiled.body.length > 0 ? compiled : sourceSyntax(code, file);
  return [...definitionsIn(dialect, syntax), ...(syntax.failure ? [{ kind: 'any' as const }] : [])];
}

export function pluginDefinitions(
  project: Project,
  dialect: Dialect,
  named: string[],
): Definition[] {
  return pluginPackages(project, dialect, named)
    .flatMap((each) => filesOf(project, each))
    .flatMap((file) => definitionsOfFile(dialect, file));
}
