// Finds what the app's sources name, before any of them is compiled.
import type { Linker } from '../core/link/options.ts';
import { isAppModule, isModule } from '../core/project/app-modules.ts';
import { filesUnder, readText } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { specifiersOf } from '../core/read/imports.ts';
import { sourceSyntax } from '../core/read/source.ts';
import { requestAttributesOf } from '../core/read/view-requests.ts';
import { parseView } from '../core/read/view.ts';
import { resolveId } from '../core/resolve/ids.ts';

/** What may be a request. A file is parsed only if it has one that is new. */
const candidate =
  /(?:\b(?:from|import)\s*=?|\b(?:import|require|moduleName|plugin|feature|globalResources)\s*\(\[?|\bview-model=|\bmoduleId:)\s*['"`]([^'"`\n]+)['"`]/g;

/** The files that the sources ask for by a name that may be a package's. */
export function scanSources(project: Project, linker: Linker, isTest: boolean): string[] {
  const { moduleRoots, testDir } = project.layout;
  const seen = new Set<string>();
  const isNew = (id: string): boolean =>
    (!id.startsWith('.') || id.includes('node_modules')) && !seen.has(id);
  return [...moduleRoots.map(({ dir }) => dir), ...(isTest ? [testDir] : [])]
    .flatMap(filesUnder)
    .filter((file) => (isTest ? isModule(file) : isAppModule(project, file)))
    .flatMap((file) => {
      const text = textOf(file);
      if (![...text.matchAll(candidate)].some(([, id]) => isNew(id))) return [];
      return requestsIn(text, file, linker)
        .filter((id) => isNew(id) && seen.add(id))
        .flatMap((id) => resolveId(project, id, file) ?? []);
    });
}

function requestsIn(text: string, file: string, linker: Linker): string[] {
  if (file.endsWith('.html')) return requestAttributesOf(parseView(text)).map(({ value }) => value);
  const syntax = sourceSyntax(text, file);
  return [...specifiersOf(syntax).map((literal) => literal.text), ...linker.moduleIdsOf(syntax)];
}

export function textOf(file: string): string {
  try {
    return readText(file);
  } catch {
    // It is reported if the app uses the file.
    return '';
  }
}
