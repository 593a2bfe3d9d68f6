import { readFileSync } from 'node:fs';
import { relativePath } from './paths.mjs';

/** Reads UTF-8, or UTF-16 that has a byte-order mark. Anything else would be a guess. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  throw new Error(`${relativePath(file)} is in an encoding that cannot be read. Save it as UTF-8.`);
}
