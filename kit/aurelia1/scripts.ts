// Adds what Aurelia's loader needs to a script. Lines keep their numbers, so its source map holds.
import { basename } from 'node:path';
import { isInside, scriptPattern, withSlashes } from '../core/project/files.ts';
import type { Inputs } from '../core/project/inputs.ts';
import type { Project } from '../core/project/project.ts';
import { idOf } from '../core/resolve/ids.ts';
import { packageAround } from '../core/resolve/packages.ts';
import { resolveFile } from '../core/resolve/resolve.ts';
import { asCommonJs } from '../core/link/foreign.ts';
import { compileInlineViews } from './inline-views.ts';
import { asEsModule, hoistRequires, unusedImportEdits } from '../core/link/interop.ts';
import { withLocalClasses } from './local-classes.ts';
import { outlineOf, quickOutline } from '../core/read/exports.ts';
import { namesModules, scanScript } from './module-ids.ts';
import type { Request } from './module-ids.ts';
import { declaredNames, parseScript } from '../core/read/syntax.ts';
import { applyEdits } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import type { LinkOptions } from '../core/link/options.ts';
import { entries, findTarget, linkAlias, linkFile, viewOf } from './registry.ts';
import type { Registration } from './registry.ts';
import { resolveImport } from '../core/link/specifiers.ts';
import { linkText } from './texts.ts';

const json = JSON.stringify;

/** runtime/setup lists what these load. */
const corePackages =
  /^aurelia-(binding|bootstrapper|framework|metadata|pal|templating|router|loader.*)$/;
/** Only older releases of these name their resources by id. They are long, so a parse is worth saving. */
const resourcePackages = /^aurelia-templating-(resources|router)$/;
const namesResources = /\b(moduleName|globalResources)\(\s*\[?\s*['"]/;

/** Nothing, if the script needs no change. */
export async function linkScript(
  source: string,
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string | undefined> {
  const { project } = inputs;
  const isOwn = project.isOwn(file);
  const owner = isOwn ? undefined : packageAround(project, file);
  if (owner && corePackages.test(owner.name)) return undefined;
  const adapted = asCommonJs(project, source, file);
  if (
    owner &&
    resourcePackages.test(owner.name) &&
    basename(file) === `${owner.name}.js` &&
    !namesResources.test(source)
  )
    return adapted;
  const code = adapted ?? source;
  const knowsAurelia = !owner || owner.isAurelia || /['"]aurelia-[\w-]+['"]/.test(code);
  const view = knowsAurelia ? viewOf(file) : undefined;
  const needsScan = knowsAurelia && namesModules.test(code);
  const needsInterop = isOwn && (!options.isBundled || options.hot);
  const dropsImports = isOwn && !options.isBundled && project.settings.unresolved === 'warn';
  const isHot = options.hot !== undefined && isOwn;
  const quick = isHot && !needsScan && !dropsImports ? await quickOutline(code) : undefined;
  const program = !quick && (view || needsScan || needsInterop) ? parseScript(code) : undefined;
  const outline = quick ?? (program && outlineOf(program));
  if (!outline) return adapted;

  const isCommonJs =
    !outline.hasModuleSyntax && (!isOwn || /\b(module\.exports|exports\.\w+\s*=)/.test(code));
  const edits: Edit[] = program && dropsImports ? unusedImportEdits(program, code) : [];
  const lines: string[] = [];
  const isEsModule = !isCommonJs || !options.isBundled;

  const values: Registration[] = [];
  if (view && !options.isRegistered?.(view)) {
    const canHoldView = isOwn && !isCommonJs;
    if (canHoldView && options.embedView) lines.push(await options.embedView(view));
    else if (canHoldView && options.isBundled && !options.hot) {
      const { links, texts } = await linkText(view, inputs, options);
      lines.push(...links);
      values.push(...texts);
    } else lines.push(linkFile(project, view, options, { isEsModule }));
  }
  const { requests, inlineViews } =
    program && needsScan ? scanScript(program, code) : { requests: [], inlineViews: [] };
  const inline = await compileInlineViews(inlineViews, code, file, inputs, options.minify);
  edits.push(...inline.edits);
  for (const request of [...requests, ...inline.requests.map((id): Request => ({ id }))]) {
    // A plugin lists what each of its options may need.
    const target = findTarget(
      project,
      { ...request, isGuess: request.isGuess || !isOwn },
      file,
      options,
    );
    if (!target) continue;
    inputs.probed.add(target);
    if (!options.isRegistered?.(target))
      lines.push(linkFile(project, target, options, { chunk: request.chunk, isEsModule }));
    // Aurelia reads a relative id against different modules in different places. A full one is plain.
    const isRespelt = request.id.startsWith('.') || request.id.endsWith('.css');
    if (request.range && isRespelt)
      edits.push({ ...request.range, text: json(idOf(project, target)) });
    else lines.push(linkAlias(project, request.id, file, target));
  }

  // A class that is imported, such as a dialog's, finds its view through its module.
  const isExposed =
    view !== undefined ||
    (needsScan && /\b(useView|inlineView|noView|configureRouter|getViewStrategy)\b/.test(code));
  const literal = isCommonJs ? 'module.exports' : outline.exports;
  const exported = literal ?? 'aureliaSelf';
  if (!literal && (isExposed || isHot))
    lines.push(`import * as aureliaSelf from ${json(withSlashes(file))};`);
  if (isExposed) values.push([`=${idOf(project, file)}`, exported]);
  const block =
    program && isOwn && view && options.minify && !isHot ? withLocalClasses(program) : undefined;
  edits.push(...(block?.edits ?? []));
  lines.unshift(entries(values), block?.closing ?? '');
  if (isHot)
    lines.push(
      hotStatements(project, outline.imports, file, isCommonJs ? undefined : exported, options),
    );

  const canResolve = (request: string): boolean =>
    resolveImport(project, request, file) !== undefined;
  let linked = applyEdits(code, edits);
  if (!options.isBundled && isOwn) linked = forBrowser(linked, isCommonJs, canResolve);
  return `${linked}\n;${[...new Set(lines)].join('\n')}`;
}

/** A script can be replaced in place only if no other imports it, so each says which it imports. */
function hotStatements(
  project: Project,
  requests: string[],
  file: string,
  exported: string | undefined,
  { hot, isBundled }: LinkOptions,
): string {
  const imported = requests
    .map((request) => resolveFile(project, request, file))
    .flatMap((target) =>
      target && project.isOwn(target) && scriptPattern.test(target) ? [idOf(project, target)] : [],
    );
  const exports =
    exported && isInside(file, project.sourceDir) ? `() => (${exported})` : 'undefined';
  // import.meta would make a CommonJS script an ES module.
  const accept = exported || !isBundled ? `${hot}.accept();` : 'module.hot?.accept();';
  // A worker has no hooks.
  return `globalThis.aureliaHot?.script(${json(idOf(project, file))}, ${exports}, ${json(imported)}); ${accept}`;
}

function forBrowser(
  code: string,
  isCommonJs: boolean,
  canResolve: (request: string) => boolean,
): string {
  const program = /\brequire\s*\(/.test(code) && parseScript(code);
  const { edits, imports } =
    program && !declaredNames(program).includes('require')
      ? hoistRequires(program, canResolve)
      : { edits: [], imports: [] };
  const hoisted = applyEdits(code, edits);
  return [isCommonJs ? asEsModule(hoisted) : hoisted, ...imports].join('\n');
}
