import { createHash } from 'node:crypto';
import { join, posix } from 'node:path';
import type { Inputs } from '../inputs.mjs';
import { relativePath, root } from '../paths.mjs';
import { readText } from '../read-text.mjs';

const manifest = JSON.parse(readText(join(root, 'package.json')));
const pattern = String(manifest.cssModules?.pattern);

export function hashOf(file: string): string {
  const hash = createHash('sha256');
  // @if plugin
  // An app that uses this package may have a stylesheet at the same path.
  hash.update(manifest.name);
  // @endif
  return hash.update(relativePath(file).normalize()).digest('hex').slice(0, 6);
}

/** The function that gives a file's classes and keyframes their scoped names. */
export function namerOf(file: string): (local: string) => string {
  if (!pattern.includes('[local]') || !/^(\[(name|path|local|hash)\]|[\w-])+$/.test(pattern)) {
    throw new Error(
      'cssModules.pattern in package.json must hold [local], and may add [name], [path], [hash], letters, digits, _ and -.',
    );
  }
  const { dir, name } = posix.parse(relativePath(file).normalize());
  const plain = (text: string): string => text.replace(/[^\p{L}\d_-]/gu, '-');
  const template = pattern
    .replaceAll('[name]', plain(name))
    .replaceAll('[path]', plain(dir))
    .replaceAll('[hash]', hashOf(file))
    .replace(/^(?=-?\d)/, '_');
  return (local) => template.replaceAll('[local]', () => local);
}

const owners = new Map<string, { file: string; inputs: Inputs }>();

/** Fails if another stylesheet, as it stands now, has the same scoped name. */
export function claimName(name: string, file: string, inputs: Inputs): void {
  const owner = owners.get(name);
  if (owner && owner.file !== file && !owner.inputs.haveChanged()) {
    throw new Error(
      `${relativePath(owner.file)} and ${relativePath(file)} both give the name ${name}. ` +
        'Rename one, or add [hash] to cssModules.pattern in package.json.',
    );
  }
  owners.set(name, { file, inputs });
}
