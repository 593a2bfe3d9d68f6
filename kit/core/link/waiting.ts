// Which modules wait: those with a top-level `await`, and all that import one.
import { readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { initSync, parse } from 'es-module-lexer';
import { needsCompiling } from '../compile/scripts/compile.ts';
import { isFile, scriptPattern } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import { hasTopLevelAwait } from '../read/awaits.ts';
import { staticImportsOf } from '../read/imports.ts';
import { sourceSyntax } from '../read/source.ts';
import { Syntax } from '../read/syntax.ts';
import { packageAround } from '../resolve/packages.ts';
import { resolveFile } from '../resolve/resolve.ts';
import { frameworkPackages } from './framework-packages.ts';

/** For one build. It reads the sources, so an import that is only of types may count too. */
export class WaitingModules {
  readonly #project: Project;
  readonly #importers = new Map<string, string[]>();
  readonly #waiting = new Set<string>();

  constructor(project: Project) {
    this.#project = project;
  }

  has(path: string): boolean {
    if (!isAbsolute(path)) return false;
    const file = join(path);
    if (!this.#importers.has(file)) this.#explore(file);
    return this.#waiting.has(file);
  }

  #explore(start: string): void {
    const pending = [start];
    const found = new Set<string>();
    this.#importers.set(start, []);
    for (const file of pending) {
      const { waits, imported } = this.#read(file);
      if (waits || imported.some((each) => this.#waiting.has(each))) found.add(file);
      for (const each of imported) {
        if (this.#importers.get(each)?.push(file)) continue;
        this.#importers.set(each, [file]);
        pending.push(each);
      }
    }
    for (const file of found) {
      this.#waiting.add(file);
      for (const importer of this.#importers.get(file)!) found.add(importer);
    }
  }

  #read(file: string): { waits: boolean; imported: string[] } {
    const project = this.#project;
    const isFramework =
      !project.isOwn(file) && frameworkPackages.test(packageAround(project, file).name);
    if (isFramework || !scriptPattern.test(file) || !isFile(file))
      return { waits: false, imported: [] };
    const code = readFileSync(file, 'utf8');
    const syntax = needsCompiling(project, file)
      ? sourceSyntax(code, file)
      : new Syntax(code, file);
    return {
      waits: hasTopLevelAwait(syntax),
      imported: requestsOf(syntax).flatMap((request) => resolveFile(project, request, file) || []),
    };
  }
}

/** The lexer is far quicker than a parser, but fails on some JSX. */
function requestsOf(syntax: Syntax): string[] {
  initSync();
  try {
    return parse(syntax.code)[0].flatMap(({ d: dynamicStart, n: request }) =>
      dynamicStart === -1 && request ? request : [],
    );
  } catch {
    return staticImportsOf(syntax).map(({ text }) => text);
  }
}
