import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';
import { applyEdits } from '../edits.ts';
import type { Edit } from '../edits.ts';
import type { Script } from './script.ts';

/** Applies edits, with a map that still leads to the source, if one is wanted. */
export function rewriteScript(
  { code, map }: Script,
  file: string,
  edits: Edit[],
  { sourceMaps }: { sourceMaps: boolean },
): Script {
  const movesCode = edits.some(({ start }) => start < code.length);
  if (!sourceMaps || !movesCode) return { code: applyEdits(code, edits), map };

  const edited = new MagicString(code);
  for (const { start, end, text } of edits) {
    if (start === end) edited.appendLeft(start, text);
    else edited.update(start, end, text);
  }
  const step = edited.generateDecodedMap({ source: file, hires: 'boundary', includeContent: !map });
  const maps = [{ ...step, version: 3 } as never, ...(map ? [map] : [])];
  return { code: edited.toString(), map: remapping(maps, () => null).toString() };
}
