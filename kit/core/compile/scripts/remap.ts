import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';
import type { Edit } from '../edits.ts';
import type { Script } from './script.ts';

/** Applies edits, and joins the map of that step to the script's own. */
export function remapScript({ code, map }: Script, file: string, edits: Edit[]): Script {
  const edited = new MagicString(code);
  for (const { start, end, text } of edits) {
    if (start === end) edited.appendLeft(start, text);
    else edited.update(start, end, text);
  }
  const step = edited.generateDecodedMap({ source: file, hires: 'boundary', includeContent: !map });
  const maps = [{ ...step, version: 3 } as never, ...(map ? [map] : [])];
  return { code: edited.toString(), map: remapping(maps, () => null).toString() };
}

/** One map for two steps. */
export function joinMaps(later: string, earlier: string): string {
  return remapping([later, earlier], () => null).toString();
}
