import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { allFeatures } from '../../src/select/catalogue.ts';

export const root = join(fileURLToPath(import.meta.url), '../../..');

export interface Manifest {
  version?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export function readJson<Shape>(path: string): Shape {
  return JSON.parse(readFileSync(path, 'utf8'));
}

export const kit = join(root, 'kit');
export const kitManifest = readJson<Manifest & Record<string, unknown>>(join(kit, 'package.json'));

/** Every file below a folder, relative to it, with forward slashes, in order. Links and packages are left out. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      if (entry.isDirectory() && entry.name !== 'node_modules')
        return listFiles(join(folder, entry.name)).map((path) => `${entry.name}/${path}`);
      return entry.isFile() ? [entry.name] : [];
    })
    .sort();
}

export function templateFiles(): string[] {
  const named = ['common', ...allFeatures.flatMap(({ name, folders = [] }) => [name, ...folders])];
  return readdirSync(root)
    .filter((folder) => named.includes(folder))
    .sort()
    .flatMap((folder) => listFiles(join(root, folder)).map((file) => `${folder}/${file}`));
}
