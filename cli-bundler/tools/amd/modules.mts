import { dirname, join } from 'node:path';
import { build } from 'aurelia-cli';
import type { Bundler } from 'aurelia-cli';
import { findJsDeps } from 'aurelia-cli/lib/build/find-deps.js';
import { environment, project } from '../au/settings.mjs';
import { absoluteId, findFile } from '../module-ids.mjs';
import { aliasesFor, moduleIdOf, relativePath, sourceDir } from '../paths.mjs';
import { importExpression, stylesheetPattern } from '../styles/compile.mjs';
import type { Stylesheet } from '../styles/compile.mjs';
import type { CompiledView } from '../views/compile.mjs';

export interface Module {
  file: string;
  contents: string;
  /** The ids that it names, as it spells them. */
  requests: string[];
  sourceMap?: object;
}

/** A view wants a stylesheet's text, and a script wants it applied: the two need different ids. */
const imported = '-import';
const aliasIds = new Map(Object.entries(aliasesFor(environment)).map(([id, file]) => [file, id]));

export let bundler: Bundler;
/** The project's modules in this build, by id. */
export let modules = new Map<string, Module>();
let previous = modules;
let stylesheetIds = new Map<string, Set<string>>();

export async function openBundles(): Promise<void> {
  // esbuild minifies afterwards, in a fraction of the time that the bundler's terser takes.
  const options = { ...project.build.options, minify: false };
  // A file goes to the first bundle that matches it, so the one that matches everything comes last.
  const takesAll = ({ source }: { source?: string[] }): number => Number(source?.[0] === '**/*');
  const bundles = project.build.bundles.toSorted(
    (a: object, b: object) => takesAll(a) - takesAll(b),
  );
  bundler = await build.src({ ...project, build: { ...project.build, options, bundles } });
  previous = new Map([...previous, ...modules]);
  modules = new Map();
}

/** Hands a module to the bundler, unless that has the same contents from an earlier build. */
export function addModule(id: string, module: Module): void {
  modules.set(id, module);
  if (previous.get(id)?.contents === module.contents) return;
  const isText = /\.(html|json)$/.test(id) || stylesheetPattern.test(id);
  const path = join(sourceDir, isText ? id : `${id}.js`);
  bundler.updateFile({ path, contents: module.contents, sourceMap: module.sourceMap });
}

export function addScript(file: string, { code, map }: { code: string; map?: string }): void {
  const id = aliasIds.get(file) ?? moduleIdOf(file);
  const contents = code.replace(/\bdefine\(\[[^\]]*\]/, (header) =>
    header.replace(/"([^"]+)"/g, (_, request) => `"${importId(request, file)}"`),
  );
  const earlier = previous.get(id);
  if (earlier?.contents === contents) return addModule(id, earlier);
  const requests = findJsDeps(file, contents).map((request) => request.replace(/^.*!/, ''));
  const sourceMap = map && { ...JSON.parse(map), sources: [relativePath(file, sourceDir)] };
  addModule(id, { file, contents, requests, sourceMap });
}

function importId(request: string, referrer: string): string {
  // A path that climbs out of its folder may enter another root, where ids start afresh.
  const id =
    request.startsWith('../') && crossesRoots(request, referrer)
      ? moduleIdOf(join(dirname(referrer), request))
      : request;
  return stylesheetPattern.test(id) ? id + imported : id;
}

function crossesRoots(request: string, referrer: string): boolean {
  return moduleIdOf(join(dirname(referrer), request)) !== absoluteId(request, moduleIdOf(referrer));
}

export function addView(file: string, { html, requests }: CompiledView): void {
  addModule(moduleIdOf(file), { file, contents: html, requests });
}

export function requestedStylesheets(): string[] {
  stylesheetIds = new Map();
  for (const [id, { file: referrer, requests }] of modules) {
    for (const request of requests) {
      const path = request.endsWith(imported) ? request.slice(0, -imported.length) : request;
      const file = stylesheetPattern.test(path) && findFile(path, referrer);
      if (file)
        stylesheetIds.set(file, new Set(stylesheetIds.get(file)).add(absoluteId(request, id)));
    }
  }
  return [...stylesheetIds.keys()];
}

export function addStylesheet(file: string, stylesheet: Stylesheet): void {
  for (const id of stylesheetIds.get(file) ?? []) {
    const contents = id.endsWith(imported)
      ? `define([], () => ({ __esModule: true, default: ${importExpression(stylesheet)} }));`
      : stylesheet.css;
    addModule(id, { file, contents, requests: [] });
  }
}
