// Adds what Aurelia's loader needs to a script.
import { basename } from 'node:path';
import { insertion, wrappingEdits } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import { isTypeScript } from '../core/compile/scripts/compile.ts';
import { foreignWrapper } from '../core/link/foreign.ts';
import { unusedImportEdits } from '../core/link/interop.ts';
import type { LinkOptions } from '../core/link/options.ts';
import { findTarget } from '../core/link/targets.ts';
import { HoistedRequires, esModuleWrapper, requireEdits } from '../core/link/unbundled.ts';
import { withSlashes } from '../core/project/files.ts';
import type { Inputs } from '../core/project/inputs.ts';
import { classModuleOf } from '../core/read/classes.ts';
import { commonJsExportsOf, localExportsOf } from '../core/read/exports.ts';
import { hasModuleSyntax } from '../core/read/imports.ts';
import type { Syntax } from '../core/read/syntax.ts';
import { idOf } from '../core/resolve/ids.ts';
import { packageAround } from '../core/resolve/packages.ts';
import type { Package } from '../core/resolve/packages.ts';
import { hotStatements } from './hot.ts';
import { expandPatterns } from './id-patterns.ts';
import { compileInlineViews } from './inline-views.ts';
import { localClassesBlock } from './local-classes.ts';
import { moduleIdsOf } from './module-ids.ts';
import type { ModuleId, ModuleIds } from './module-ids.ts';
import { entries, linkAlias, linkFile, viewOf } from './registry.ts';
import { linkText } from './texts.ts';
import type { LinkedText } from './texts.ts';

const json = JSON.stringify;

/** runtime/setup lists what these load. */
const corePackages =
  /^aurelia-(binding|bootstrapper|framework|metadata|pal|templating|router|loader.*)$/;
/** Only older releases of these name their resources by id. They are long, so a parse is worth saving. */
const resourcePackages = /^aurelia-templating-(resources|router)$/;
const mayNameResources = /\b(moduleName|globalResources)\(\s*\[?\s*['"]/;

/** What is known of a script before anything is changed. */
interface Facts extends ModuleIds {
  syntax: Syntax;
  isOwn: boolean;
  /** Its view by convention. */
  view?: string;
  isCommonJs: boolean;
}

interface Links {
  edits: Edit[];
  /** They go after the script. */
  statements: string[];
}

export async function linkScript(
  syntax: Syntax,
  inputs: Inputs,
  options: LinkOptions,
): Promise<Edit[]> {
  const { project } = inputs;
  const { code, file } = syntax;
  const owner = project.isOwn(file) ? undefined : packageAround(project, file);
  if (owner && corePackages.test(owner.name)) return [];

  const hoisted = !owner && !options.isBundled ? new HoistedRequires() : undefined;
  const foreign = foreignWrapper(project, syntax, hoisted?.expressionFor.bind(hoisted));
  const facts = readFacts(syntax, owner, foreign !== undefined, options);
  if (!facts) return wrappingEdits(code, [foreign]);

  const requests = await linkRequests(facts, inputs, options);
  const self = await linkSelf(facts, inputs, options);
  const edits = [...requests.edits, ...self.edits];
  if (hoisted) edits.push(...requireEdits(project, syntax, hoisted));
  if (hoisted && project.settings.unresolved === 'warn') edits.push(...unusedImportEdits(syntax));
  const asEsModule =
    hoisted && facts.isCommonJs ? esModuleWrapper(commonJsExportsOf(syntax) ?? []) : undefined;
  const statements = new Set([
    ...(hoisted?.statements ?? []),
    ...self.statements,
    ...requests.statements,
  ]);
  if (facts.isOwn && options.hot)
    statements.add(
      hotStatements(project, syntax, facts.isCommonJs ? undefined : exportsOf(facts), options),
    );
  // On webpack, the view that requires a package's source would take its update, and show nothing new.
  else if (options.hot && options.isBundled && isTypeScript(file) && !facts.isCommonJs)
    statements.add(`${options.hot}.dispose(() => location.reload?.());`);
  return [
    ...edits,
    ...wrappingEdits(code, [asEsModule, foreign]),
    insertion(code.length, `\n;${[...statements].join('\n')}`),
  ];
}

/** Nothing, if there is nothing to link. */
function readFacts(
  syntax: Syntax,
  owner: Package | undefined,
  isForeign: boolean,
  { isBundled, hot }: LinkOptions,
): Facts | undefined {
  // A package's TypeScript is a source, whose view may be all that it has of Aurelia.
  if (owner && !isTypeScript(syntax.file) && !mayUseAurelia(syntax, owner)) return undefined;
  const isOwn = !owner;
  const view = viewOf(syntax.file);
  const ids = moduleIdsOf(syntax);
  const namesSomething =
    ids.requests.length + ids.patterns.length + ids.inlineViews.length > 0 || ids.choosesViews;
  if (!view && !namesSomething && !(isOwn && (!isBundled || hot))) return undefined;
  const isCommonJs =
    !hasModuleSyntax(syntax) && (!isOwn || isForeign || commonJsExportsOf(syntax) !== undefined);
  return syntax.failure ? undefined : { ...ids, syntax, isOwn, view, isCommonJs };
}

function mayUseAurelia({ code, file }: Syntax, { name, isAurelia }: Package): boolean {
  if (resourcePackages.test(name) && basename(file) === `${name}.js`)
    return mayNameResources.test(code);
  return isAurelia || /['"]aurelia-[\w-]+['"]/.test(code);
}

/** Registers the modules that the script names. */
async function linkRequests(facts: Facts, inputs: Inputs, options: LinkOptions): Promise<Links> {
  const { project } = inputs;
  const { code, file } = facts.syntax;
  const isEsModule = !facts.isCommonJs || !options.isBundled;
  const context = { file, inputs, minify: options.minify };
  const { edits, requests: inViews } = await compileInlineViews(facts.inlineViews, code, context);
  const statements: string[] = [];
  const expanded = expandPatterns(facts.isOwn ? facts.patterns : [], file, inputs);
  edits.push(...expanded.edits);
  const inMarkup = inViews.map((id): ModuleId => ({ id }));
  for (const request of [...facts.requests, ...expanded.requests, ...inMarkup]) {
    const { id, chunk, range, keepsSpelling } = request;
    // A plugin lists what each of its options may need.
    const isGuess = request.isGuess || !facts.isOwn;
    const target = findTarget(inputs, { id, isGuess }, file, options);
    if (!target) continue;
    if (!options.isRegistered?.(target))
      statements.push(linkFile(project, target, options, { chunk, isEsModule }));
    // Aurelia reads a relative id against different modules in different places. A full one is plain.
    if (range && !keepsSpelling && (id.startsWith('.') || id.endsWith('.css')))
      edits.push({ ...range, text: json(idOf(project, target)) });
    else statements.push(linkAlias(project, id, file, target));
  }
  return { edits, statements };
}

/** Registers the script's view, and its exports: a class that is imported finds its view through its module. */
async function linkSelf(facts: Facts, inputs: Inputs, options: LinkOptions): Promise<Links> {
  const { project } = inputs;
  const { syntax, view, isOwn } = facts;
  const isHot = isOwn && options.hot !== undefined;
  const isExposed = view !== undefined || facts.choosesViews;
  const { links, texts } = await linkView(facts, inputs, options);
  const exported = exportsOf(facts);
  if (exported === selfName && (isExposed || isHot))
    links.push(`import * as ${selfName} from ${json(withSlashes(syntax.file))};`);
  if (isExposed) texts.push([`=${idOf(project, syntax.file)}`, exported]);

  const classes = isOwn && view && options.minify && !isHot && classModuleOf(syntax);
  const { edits = [], closing = '' } = classes ? localClassesBlock(classes) : {};
  return { edits, statements: [entries(texts), closing, ...links] };
}

async function linkView(
  { view, isOwn, isCommonJs }: Facts,
  inputs: Inputs,
  options: LinkOptions,
): Promise<LinkedText> {
  if (!view || options.isRegistered?.(view)) return { links: [], texts: [] };
  const canHoldView = isOwn && !isCommonJs;
  if (canHoldView && options.embedView)
    return { links: [await options.embedView(view)], texts: [] };
  if (canHoldView && options.isBundled && !options.hot) return linkText(view, inputs, options);
  const isEsModule = !isCommonJs || !options.isBundled;
  return { links: [linkFile(inputs.project, view, options, { isEsModule })], texts: [] };
}

const selfName = 'aureliaSelf';

/** The code for the script's exports. Where one has no name, the script must import itself. */
function exportsOf({ syntax, isCommonJs }: Facts): string {
  if (isCommonJs) return 'module.exports';
  const members = localExportsOf(syntax)?.map(([name, local]) => `${json(name)}: ${local}`);
  return members ? `{ ${members.join(', ')} }` : selfName;
}
