import { isAscii } from 'node:buffer';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const stylesheetPattern = /\.(css|scss|sass|less|styl)$/;
/** A script that does not match names no stylesheet, and need not be parsed for one. */
export const mayNameStylesheet = /\.(css|scss|sass|less|styl)['"`]/;
export const scriptPattern = /(?<!\.d)\.[cm]?[jt]sx?$/;
export const assetPattern =
  /\.(a?png|avif|bmp|cur|gif|ico|jpe?g|svg|webp|eot|otf|ttf|woff2?|aac|flac|m4a|mov|mp3|mp4|ogg|opus|wav|webm|vtt|pdf|txt|webmanifest)$/i;

/** Whether Aurelia loads the file as text. */
export function isText(file: string): boolean {
  return file.endsWith('.html') || stylesheetPattern.test(file);
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A part of the path is a file, or the name is too long.
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function isInside(file: string, folder: string): boolean {
  return file.startsWith(folder + sep);
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** A path that stands for itself in a regular expression. */
export function escapePattern(path: string): string {
  return withSlashes(path).replace(/[^\p{L}\d/_-]/gu, '\\$&');
}

/** A relative path that reads the same on every system. */
export function pathFrom(folder: string, file: string): string {
  return withSlashes(
    isInside(file, folder) ? file.slice(folder.length + 1) : relative(folder, file),
  );
}

/** Every file below a folder, in order, without those of packages or of hidden folders. */
export function filesUnder(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isFile() || (entry.isSymbolicLink() && isFile(path))) return [path];
      return /^(\.|node_modules$)/.test(entry.name) ? [] : filesUnder(path);
    });
}

/** Reads UTF-8, or UTF-16 that has a byte-order mark. Anything else would be a guess. */
export function decodeText(bytes: Buffer, file: string): string {
  if (isAscii(bytes) && !bytes.includes(0)) return bytes.toString('latin1');
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0') || scriptPattern.test(file)) return text;
  } catch {
    // Reported below.
  }
  throw new Error(
    `${pathFrom(process.cwd(), file)} is in an encoding that cannot be read. Save it as UTF-8.`,
  );
}

export function readText(file: string): string {
  return decodeText(readFileSync(file), file);
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(offset, 0)).split('\n').length;
}
