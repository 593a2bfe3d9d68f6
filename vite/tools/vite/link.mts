// Writes the code with which a module tells the loader about the modules that it names.
import { absoluteId } from '../module-ids.mjs';
import { relativePath } from '../paths.mjs';
import { idOf, resolveRequest } from './resolve.mjs';
import type { Target } from './resolve.mjs';
import type { Request } from './scan.mjs';

export interface LinkOptions {
  /** Whether the result is bundled, rather than served module by module. */
  isBundled: boolean;
  isEsModule: boolean;
}

const json = JSON.stringify;

/** The chunk name that was asked for, by module id. */
export const chunkNames = new Map<string, string>();

/** Where runtime/registry looks for an id. Whichever module runs first creates the table. */
export function entry(id: string): string {
  return `(globalThis.aureliaModules ??= {})[${json(id)}]`;
}

export function findTarget({ id, isGuess }: Request, referrer: string): Target | undefined {
  const target = resolveRequest(id, referrer);
  if (target || isGuess) return target;
  throw new Error(
    `${relativePath(referrer)} needs "${id}", which cannot be found. Check the spelling, or install the package.`,
  );
}

export function linkTarget(
  { id, specifier, textFile, isExposed }: Target,
  { isBundled, isEsModule }: LinkOptions,
  chunk?: string,
): string {
  if (chunk) chunkNames.set(id, chunk);
  // Text registers itself.
  if (textFile && !chunk)
    return isEsModule ? `import ${json(specifier)};` : `require(${json(specifier)});`;
  // A script must not run before Aurelia asks for it. require() defers it with no chunk of its own.
  const load = `${isBundled && !chunk ? 'require' : 'import'}(${json(specifier)})`;
  // An unused result spares the bundle an object for the module.
  return `${entry(id)} ??= () => ${isBundled && !chunk && isExposed ? `{ ${load}; }` : load};`;
}

/** Makes an id that is not the target's own lead to it. */
export function linkAlias(request: string, referrer: string, target: Target): string {
  const alias = absoluteId(request, idOf(referrer));
  return alias === target.id ? '' : `${entry(alias)} ??= { alias: ${json(target.id)} };`;
}
