// PLATFORM.moduleName(`./panels/${kind}`) names every module that it can make.
import { insertion } from '../core/compile/edits.ts';
import type { Edit } from '../core/compile/edits.ts';
import { filesMatching } from '../core/link/path-patterns.ts';
import type { Inputs } from '../core/project/inputs.ts';
import { idOf } from '../core/resolve/ids.ts';
import type { IdPattern, ModuleId } from './module-ids.ts';

export function expandPatterns(
  patterns: IdPattern[],
  script: string,
  inputs: Inputs,
): { requests: ModuleId[]; edits: Edit[] } {
  const requests: ModuleId[] = [];
  const edits: Edit[] = [];
  for (const { parts, range, chunk, keepsSpelling } of patterns) {
    // The loader finds a script under its id with an ending too.
    const files = [...(filesMatching(parts, script, inputs) ?? [])].filter(
      ([id, file]) => !file.endsWith('.json') && (parts.at(-1) !== '' || !/\.[jt]s$/.test(id)),
    );
    requests.push(...files.map(([id]) => ({ id, chunk })));
    if (keepsSpelling || files.length === 0 || !parts[0].startsWith('.')) continue;
    // Like an id that is written out, a relative one becomes a full one.
    const ids = Object.fromEntries(files.map(([id, file]) => [id, idOf(inputs.project, file)]));
    edits.push(
      insertion(range.start, `((id) => (${JSON.stringify(ids)})[id] ?? id)(`),
      insertion(range.end, ')'),
    );
  }
  return { requests, edits };
}
