import { applyEdits } from '../views/edits.mjs';
import type { Edit } from '../views/edits.mjs';
import { entry, findTarget, linkAlias, linkTarget } from './link.mjs';
import { idOf, targetOf, viewOf } from './resolve.mjs';
import { exportsLiteral, namesModules, scanScript } from './scan.mjs';

const json = JSON.stringify;

/** Adds what Aurelia's loader needs to a script. Lines keep their numbers, so its source map holds. */
export function linkScript(
  code: string,
  file: string,
  {
    isBundled,
    isOwnScript,
    viewCode,
  }: { isBundled: boolean; isOwnScript: boolean; viewCode?: string },
): string | undefined {
  const view = viewOf(file);
  const hasView = view !== undefined;
  const needsScan =
    namesModules.test(code) || (!isOwnScript && (hasView || /^define\(/m.test(code)));
  if (!needsScan && !hasView) return undefined;
  const { requests, isEsModule, amdDependencies } = needsScan
    ? scanScript(code, file)
    : { requests: [], isEsModule: true };
  const options = { isBundled, isEsModule: isEsModule || isOwnScript };

  const edits: Edit[] = [];
  const lines = view ? [viewCode ?? linkTarget(targetOf(view, file), options)] : [];
  for (const request of requests) {
    const target = findTarget(request, file);
    if (!target) continue;
    lines.push(linkTarget(target, options, request.chunk));
    // Aurelia reads a relative id against different modules in different places. A full one is plain.
    if (request.range && request.id.startsWith('.'))
      edits.push({ ...request.range, text: json(target.id) });
    else lines.push(linkAlias(request.id, file, target));
  }

  // A class that is imported, such as a dialog's, finds its view through its module.
  if (hasView || /\b(useView|inlineView|noView)\b/.test(code)) {
    const exported = options.isEsModule ? exportsLiteral(code) : 'module.exports';
    if (!exported) lines.push(`import * as aureliaSelf from ${json(file.replaceAll('\\', '/'))};`);
    lines.push(`${entry(`=${idOf(file)}`)} = ${exported ?? 'aureliaSelf'};`);
  }
  if (amdDependencies) lines.push(defineAsCommonJs(amdDependencies));
  return `${applyEdits(code, edits)}\n${[...new Set(lines)].join('\n')}`;
}

function defineAsCommonJs(dependencies: string[]): string {
  const values = dependencies.map((id) => {
    if (id === 'require')
      return '(ids) => { throw new Error(`An AMD module cannot load ${ids} at run time.`); }';
    return ['exports', 'module'].includes(id) ? id : `require(${json(id)})`;
  });
  return `function define(...args) {
    const factory = args.pop();
    module.exports = (typeof factory === 'function' ? factory(${values.join(', ')}) : factory) ?? module.exports;
  }`;
}
