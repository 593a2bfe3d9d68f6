// Publishes the files that a script points at.
import { extname } from 'node:path';
import { pageUrl } from '../../runtime/inline/assets.ts';
import { assetUrl } from '../compile/assets.ts';
import { replacement } from '../compile/edits.ts';
import type { Edit } from '../compile/edits.ts';
import { inlineCall } from '../compile/inline-call.ts';
import { needsCompiling } from '../compile/scripts/compile.ts';
import { readText, scriptPattern } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import { describeMissing, reportUnresolved } from '../project/unresolved.ts';
import { fileUrlsOf } from '../read/file-urls.ts';
import type { FileUrl } from '../read/file-urls.ts';
import { staticImportsOf } from '../read/imports.ts';
import { Syntax } from '../read/syntax.ts';
import { resolveFile } from '../resolve/resolve.ts';

/** The code of an asset's whole address. */
export function urlExpression(url: string): string {
  return `new URL(${JSON.stringify(url)}, ${inlineCall(pageUrl)})`;
}

/** A script that must be compiled, or imports others, goes through `bundle` first. */
export async function fileUrlEdits(
  syntax: Syntax,
  inputs: Inputs,
  bundle: (script: string) => Promise<string>,
): Promise<Edit[]> {
  const { project } = inputs;
  const edits: Edit[] = [];
  for (const fileUrl of fileUrlsOf(syntax)) {
    const target = targetOf(project, fileUrl, syntax.file);
    if (!target) continue;
    const needsBundling =
      scriptPattern.test(target) &&
      (needsCompiling(project, target) ||
        staticImportsOf(new Syntax(readText(target), target)).length > 0);
    const url = needsBundling ? await bundle(target) : assetUrl(target, inputs);
    edits.push(replacement(syntax.code, fileUrl, urlExpression(url)));
  }
  return edits;
}

function targetOf(
  project: Project,
  { request, isWorker }: FileUrl,
  file: string,
): string | undefined {
  if (!extname(request) && !isWorker) return undefined;
  const target = resolveFile(project, `./${request}`, file) || resolveFile(project, request, file);
  if (!target && project.isOwn(file) && !/^(\/|[a-z]+:)/i.test(request))
    reportUnresolved(project, file, describeMissing(project, request, file));
  // A worker that starts itself cannot hold its own address.
  return target && target !== file ? target : undefined;
}
