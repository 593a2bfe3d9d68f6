// Writes the code with which a module tells Aurelia's loader about the modules that it names.
import type { LinkOptions } from '../core/link/options.ts';
import { virtualFile } from '../core/link/specifiers.ts';
import { isFile, isText, withSlashes } from '../core/project/files.ts';
import type { Project } from '../core/project/project.ts';
import { absoluteId, idOf } from '../core/resolve/ids.ts';

const json = JSON.stringify;

/** Where runtime/registry looks for an id. Whichever module runs first creates the table. */
export function entry(id: string): string {
  return `(globalThis.aureliaModules ??= {})[${json(id)}]`;
}

/** An id, and the code of what the loader finds under it. */
export type Registration = [id: string, code: string];

/** Registers values by id, naming once what the ids share, which compresses better. */
export function entries(values: Registration[]): string {
  if (values.length < 2) return values.map(([id, code]) => `${entry(id)} = ${code};`).join('');
  const first = values[0][0].replace(/\.\w+$/, '');
  const stem = values.every(([id]) => id === `=${first}` || id.startsWith(first)) ? first : '';
  const suffixOf = (id: string): string => (id === `=${stem}` ? '=' : id.slice(stem.length));
  const parts = values.map(([id, code]) => `${json(suffixOf(id))}: ${code}`);
  return `(globalThis.aureliaParts ??= []).push([${json(stem)}, { ${parts.join(', ')} }]);`;
}

/** The view that a script has by convention. */
export function viewOf(script: string): string | undefined {
  const view = script.replace(/\.\w+$/, '.html');
  return view !== script && isFile(view) ? view : undefined;
}

interface Link {
  chunk?: string;
  /** Whether the code goes into an ES module. */
  isEsModule?: boolean;
  /** Whether a view or stylesheet, too, waits until it is asked for. */
  isLazy?: boolean;
  /** Whether it takes the place of an earlier entry. */
  replaces?: boolean;
}

/** Makes a file known to the loader. A script must not run before Aurelia asks for it. */
export function linkFile(
  project: Project,
  file: string,
  options: LinkOptions,
  { chunk, isEsModule = true, isLazy = false, replaces = false }: Link = {},
): string {
  const specifier = specifierOf(project, file);
  // Text registers itself.
  if (isText(file) && !chunk && !isLazy)
    return isEsModule ? `import ${json(specifier)};` : `require(${json(specifier)});`;
  // webpack's require() must be that of a module's latest version.
  const operator = replaces || (options.hot && options.isBundled && !isText(file)) ? '=' : '??=';
  return `${entry(idOf(project, file))} ${operator} ${loaderOf(project, file, options, chunk)};`;
}

/** The function with which Aurelia's loader runs a module. */
export function loaderOf(
  project: Project,
  file: string,
  options: LinkOptions,
  chunk?: string,
): string {
  const load = options.defer(specifierOf(project, file), chunk);
  // A script that has a view registers itself. An unused result spares the bundle an object for the module.
  const isSelfRegistering =
    load.startsWith('require(') && (isText(file) || viewOf(file) !== undefined);
  if (isSelfRegistering && !isText(file) && options.deferRun)
    return `() => ${options.deferRun(specifierOf(project, file))}`;
  return `() => ${isSelfRegistering ? `{ ${load}; }` : load}`;
}

function specifierOf(project: Project, file: string): string {
  return isText(file) ? virtualFile(project, 'text', file) : withSlashes(file);
}

/** Makes an id that is not the file's own lead to it. */
export function linkAlias(
  project: Project,
  request: string,
  referrer: string,
  file: string,
  { replaces = false }: Link = {},
): string {
  const [alias, id] = [absoluteId(request, idOf(project, referrer)), idOf(project, file)];
  return alias === id ? '' : `${entry(alias)} ${replaces ? '=' : '??='} { alias: ${json(id)} };`;
}
