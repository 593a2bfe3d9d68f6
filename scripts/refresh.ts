// Locks the newest versions that the templates' ranges allow, raises the ranges to them, and runs the matrix.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { hoistCommonVersions } from './lib/hoist.ts';
import { testedPeerRanges } from './lib/peers.ts';
import { kit, readJson, root } from './lib/repository.ts';
import type { Manifest } from './lib/repository.ts';
import {
  installKit,
  manifestFiles,
  runOrExit,
  toolchain,
  toolchainManifest,
} from './lib/toolchain.ts';

const lockFile = join(toolchain, 'package-lock.json');
const relock = (): void => {
  writeFileSync(join(toolchain, 'package.json'), toolchainManifest());
  runOrExit(
    'npm',
    ['install', '--package-lock-only', '--ignore-scripts', '--loglevel=error'],
    toolchain,
  );
};

// With either in place, npm would keep old versions, or lock only this platform's binaries.
rmSync(join(toolchain, 'node_modules'), { recursive: true, force: true });
rmSync(lockFile, { force: true });
relock();

const { packages } = readJson<{ packages: Record<string, { version: string }> }>(lockFile);
for (const file of manifestFiles()) {
  const { dependencies, devDependencies } = readJson<Manifest>(join(root, file));
  let text = readFileSync(join(root, file), 'utf8');
  for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies })) {
    const raised = range.replace(/(?<=\^).*/, packages[`node_modules/${name}`]!.version);
    text = text.replaceAll(`"${name}": "${range}"`, `"${name}": "${raised}"`);
  }
  writeFileSync(join(root, file), text);
}
hoistCommonVersions(lockFile);
relock();

const kitFile = join(kit, 'package.json');
const withPeers = { ...readJson<Manifest>(kitFile), peerDependencies: testedPeerRanges() };
writeFileSync(kitFile, `${JSON.stringify(withPeers, null, 2)}\n`);

runOrExit('npm', ['run', 'compile'], root);
installKit();
if (!process.argv.includes('--no-matrix')) runOrExit('npm', ['run', 'test:matrix'], root);
console.log('\nNewer versions outside the ranges, if any, to raise by hand:');
spawn.sync('npm', ['outdated'], { cwd: toolchain, stdio: 'inherit' });
