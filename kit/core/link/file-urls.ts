// Publishes the files that a script points at.
import { basename, dirname, extname, resolve } from 'node:path';
import { addressAmong, pageUrl } from '../../runtime/inline/assets.ts';
import { assetUrl, isElsewhere, pathIn } from '../compile/assets.ts';
import { replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { needsCompiling } from '../compile/scripts/compile.ts';
import {
  assetPattern,
  escapePattern,
  isText,
  pathFrom,
  readText,
  scriptPattern,
} from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { describeMissing, placeOf, reportUnresolved } from '../project/unresolved.ts';
import { fileUrlsOf } from '../read/file-urls.ts';
import type { FileUrl } from '../read/file-urls.ts';
import { staticImportsOf } from '../read/imports.ts';
import { Syntax } from '../read/syntax.ts';
import { resolveFile } from '../resolve/resolve.ts';

/** `either` is a classic script, which runs as a module too, unless it needs top-level await. */
export type Format = 'module' | 'classic' | 'either';

/** Stands for a worker's address within its own bundle, which cannot hold its own hash. */
export const ownAddress = '';

/** The code of an asset's whole address. */
export function urlExpression(url: string): string {
  return url === ownAddress
    ? 'new URL(location.href)'
    : `new URL(${JSON.stringify(url)}, ${inlineCall(pageUrl)})`;
}

/** A script that must be compiled, or imports others, goes through `bundle` first. */
export async function fileUrlEdits(
  syntax: Syntax,
  inputs: Inputs,
  bundle: (script: string, format: Format) => Promise<string>,
): Promise<Edit[]> {
  const { project } = inputs;
  const { code, file } = syntax;
  const edits: Edit[] = [];
  for (const fileUrl of fileUrlsOf(syntax)) {
    const { request, computed, start, end } = fileUrl;
    const format = formatFor(fileUrl);
    const publish = async (target: string): Promise<string> =>
      needsBundling(project, target, format) ? bundle(target, format) : assetUrl(target, inputs);
    if (!computed) {
      const target = targetOf(project, fileUrl, file);
      if (!target) continue;
      const url = await publish(target);
      const rest = url.startsWith('data:') ? /#.*/ : /[?#].*/;
      const address = url && url + (rest.exec(request.slice(1))?.[0] ?? '');
      edits.push(replacement(code, fileUrl, urlExpression(address)));
      continue;
    }
    const addresses: Record<string, string> = {};
    for (const [path, target] of matchesOf(computed.texts, file, inputs))
      addresses[path] = await publish(target);
    if (Object.keys(addresses).length === 0) continue;
    // The path stays where it is, as other edits may lie within it.
    const lookUp = inlineCall(addressAmong, JSON.stringify(addresses)).slice(0, -1);
    edits.push(
      replacement(code, { start, end: computed.start }, `new URL(${lookUp}, `),
      replacement(code, { start: computed.end, end }, `), ${inlineCall(pageUrl)})`),
    );
  }
  return edits;
}

function formatFor({ workerTypes }: FileUrl): Format {
  if (workerTypes.includes('classic')) return 'classic';
  return workerTypes.includes(undefined) ? 'either' : 'module';
}

function needsBundling(project: Project, file: string, format: Format): boolean {
  if (!scriptPattern.test(file)) return false;
  if (needsCompiling(project, file)) return true;
  const syntax = new Syntax(readText(file), file);
  return (
    staticImportsOf(syntax).length > 0 ||
    (format !== 'module' &&
      syntax.nodes('ExportNamedDeclaration', 'ExportDefaultDeclaration').length > 0)
  );
}

function targetOf(
  project: Project,
  { request, isWorker }: FileUrl,
  file: string,
): string | undefined {
  const paths = [...new Set([request, pathIn(request)])].filter(Boolean);
  if (!paths.some((path) => extname(path)) && !isWorker) return undefined;
  const target = paths
    .map((path) => resolveFile(project, `./${path}`, file) || resolveFile(project, path, file))
    .find(Boolean);
  if (!target && project.isOwn(file) && !/^(\/|[a-z]+:)/i.test(request))
    reportUnresolved(project, file, describeMissing(project, request, file));
  // A package's script that names itself would be in the build twice.
  return target && (target !== file || (isWorker && project.isOwn(file))) ? target : undefined;
}

/** The files that a path with unknown parts may lead to, each by the path that does. */
function matchesOf(texts: string[], script: string, inputs: Inputs): string[][] {
  const { project } = inputs;
  if (isElsewhere(texts[0]) || texts[0].startsWith('/')) return [];
  const parts = texts
    .join('\0')
    .replace(/[?#].*/s, '')
    .split('\0');
  const prefix = parts[0].replace(/[^/]*$/, '');
  const folder = resolve(dirname(script), prefix);
  // Only in a folder that the path names can an unknown part be trusted to reach further down.
  const isNamed = /[^./]/.test(prefix);
  const isOwn = project.isOwn(script);
  // From a package, this may be the whole of node_modules.
  if (!isOwn && !isNamed && prefix.startsWith('..')) return [];
  const pattern = new RegExp(`^${parts.map(escapePattern).join(isNamed ? '.*' : '[^/]*')}$`);
  // Sources are published only if a path of the owner's spells out their ending.
  const isMeant = (file: string): boolean =>
    (/\.\w+$/.test(parts.at(-1)!) && (isOwn || !scriptPattern.test(file))) ||
    (isNamed ? !isText(file) && !scriptPattern.test(file) : assetPattern.test(file));
  const matches = inputs
    .list(folder)
    .filter((file) => file !== script && !basename(file).startsWith('.') && isMeant(file))
    .map((file) => [prefix + pathFrom(folder, file), file])
    .filter(([path]) => pattern.test(path));
  if (matches.length === 0 && isOwn)
    reportUnresolved(
      project,
      script,
      `${placeOf(project, script, parts[0])} links to ${parts.join('*')}, which matches no file.`,
    );
  return matches;
}
