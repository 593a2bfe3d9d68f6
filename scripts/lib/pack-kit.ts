// The kit as the one file that a project holds.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { kitManifest, root } from './repository.ts';

/** Its name holds a hash of its contents, so that no package manager can take it for one that it has cached. */
export function packKit(files: Map<string, string>): { name: string; tarball: Buffer } {
  const entries = [...files]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, data]) => ({
      name: `package/${path}`,
      data,
      attrs: { mode: path === 'dist/bin.js' ? '755' : '644' },
    }));
  const tar = Buffer.from(
    createTar(entries, { attrs: { mtime: Date.UTC(2026, 0), uid: 0, gid: 0 } }),
  );
  const name = `aurelia-kit-${kitManifest.version}-${createHash('sha256').update(tar).digest('hex').slice(0, 8)}.tgz`;
  // Compression differs from one version of Node to the next, so a tarball that is right stays.
  const path = join(root, 'dist', name);
  const isCurrent = existsSync(path) && gunzipSync(readFileSync(path)).equals(tar);
  return { name, tarball: isCurrent ? readFileSync(path) : gzipSync(tar, { level: 9 }) };
}
