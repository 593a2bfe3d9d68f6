import { applyEdits } from '../edits.ts';
import type { Edit } from '../edits.ts';
import type { Script } from './script.ts';

/** Applies edits, with a map that still leads to the source, if one is wanted. */
export async function rewriteScript(
  script: Script,
  file: string,
  edits: Edit[],
  { sourceMaps }: { sourceMaps: boolean },
): Promise<Script> {
  const { code, map } = script;
  const movesCode = edits.some(({ start }) => start < code.length);
  return sourceMaps && movesCode
    ? (await import('./remap.ts')).remapScript(script, file, edits)
    : { code: applyEdits(code, edits), map };
}
