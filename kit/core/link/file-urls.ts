// `new URL('./x', import.meta.url)`, with which a script points at a file or a worker's script.
import { assetUrl, pageUrl } from '../compile/assets.ts';
import { readText, scriptPattern } from '../project/files.ts';
import type { Inputs } from '../project/inputs.ts';
import { needsCompiling } from './modules.ts';
import type { LinkOptions } from './options.ts';
import { describeMissing, reportUnresolved } from '../project/problems.ts';
import { resolveFile } from '../resolve/resolve.ts';
import { publishStandalone } from './standalone.ts';

const importsOthers = /(^|[;}])\s*(import\s*|(import|export)\b[^;'"()]*\bfrom\s*)['"]/m;
const fileUrl =
  /(\bnew\s+(?:Shared)?Worker\s*\(\s*)?\bnew\s+URL\s*\(\s*(['"`])([^'"`$\n]+)\2\s*,\s*import\.meta\.url\s*,?\s*\)/g;

/** Publishes each such file. A script that imports others is bundled first. */
export async function withFileUrls(
  code: string,
  file: string,
  inputs: Inputs,
  options: LinkOptions,
): Promise<string> {
  const { project } = inputs;
  for (const [whole, worker = '', , request] of code.includes('import.meta.url')
    ? code.matchAll(fileUrl)
    : []) {
    if (!/\.\w+$/.test(request) && !worker) continue;
    const target =
      resolveFile(project, `./${request}`, file) || resolveFile(project, request, file);
    if (!target && project.isOwn(file) && !/^(\/|[a-z]+:)/i.test(request))
      reportUnresolved(project, file, describeMissing(project, request, file));
    // A worker that starts itself cannot hold its own address.
    if (!target || target === file) continue;
    const needsBundling =
      scriptPattern.test(target) &&
      (needsCompiling(project, target) || importsOthers.test(readText(target)));
    const url = needsBundling
      ? await publishStandalone(target, inputs, options)
      : assetUrl(target, inputs);
    code = code.replace(
      whole,
      () => `${worker}new URL(${JSON.stringify(url)}, ${pageUrl})${whole.replace(/[^\n]/g, '')}`,
    );
  }
  return code;
}
