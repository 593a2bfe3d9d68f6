// The kit's peer ranges, each of which starts at a version that the tests run.
import { join } from 'node:path';
import { kitManifest, readJson } from './repository.ts';
import { toolchain } from './toolchain.ts';

/** Moved apps stay on TypeScript 5, which the lock holds for aurelia-cli. */
const oldest: Record<string, string> = { typescript: 'aurelia-cli/node_modules/typescript' };

export function testedPeerRanges(): Record<string, string> {
  const { packages } = readJson<{ packages: Record<string, { version: string }> }>(
    join(toolchain, 'package-lock.json'),
  );
  return Object.fromEntries(
    Object.keys(kitManifest.peerDependencies ?? {}).map((name) => [
      name,
      `>=${packages[`node_modules/${oldest[name] ?? name}`]!.version}`,
    ]),
  );
}
