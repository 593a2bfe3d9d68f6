import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { subset } from 'semver';
import { generate } from '../../scripts/lib/generate.ts';
import { kitManifest, readJson } from '../../scripts/lib/repository.ts';
import { selectionsCovering, validPairs } from '../../scripts/lib/selections.ts';
import { toolchain } from '../../scripts/lib/toolchain.ts';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { run, temporaryFolder } from '../support/shell.js';

const tested = readJson(join(toolchain, 'package-lock.json')).packages;

test("the skeleton's lock has every platform's binaries, integrity hashes and no addresses", () => {
  for (const [path, entry] of Object.entries(tested).slice(1)) {
    assert.equal(entry.resolved, undefined, path);
    assert.ok(entry.integrity || entry.inBundle, path);
    for (const name in entry.optionalDependencies) {
      assert.ok(
        Object.keys(tested).some((each) => each.endsWith(`node_modules/${name}`)),
        `${path} lacks ${name}`,
      );
    }
  }
});

for (const features of [
  ['webpack'],
  ['vite', 'typescript'],
  ['plugin'],
  ...selectionsCovering(validPairs()).slice(0, 6),
]) {
  test(`npm finds the lock complete, and nothing spare in it: ${features}`, async () => {
    const [cwd, files] = [temporaryFolder(), await generate(features)];
    writeFiles(cwd, files);
    const args = [
      'install',
      '--package-lock-only',
      '--offline',
      '--no-audit',
      '--cache',
      temporaryFolder(),
    ];
    const { status, output } = await run('npm', args, { cwd });
    assert.equal(status, 0, output);
    const ours = String(files.get('package-lock.json'));
    const npms = readFileSync(join(cwd, 'package-lock.json'), 'utf8');
    // Versions of npm differ in which packages they flag as peers.
    const withoutPeerFlags = (lock) =>
      JSON.parse(lock, (key, value) => (key === 'peer' ? undefined : value));
    assert.deepEqual(withoutPeerFlags(ours), withoutPeerFlags(npms));
    for (const [path, { version }] of Object.entries(JSON.parse(ours).packages).slice(1))
      assert.equal(
        version,
        path.endsWith('/aurelia-kit') ? kitManifest.version : tested[path].version,
      );
  });
}

for (const [features, limit] of [
  [['aurelia2', 'typescript'], 100],
  [['vite', 'typescript'], 80],
  [['webpack', 'typescript', 'jest'], 1100],
]) {
  test(`${features} installs at most ${limit} packages`, async () => {
    const { packages } = JSON.parse((await generate(features)).get('package-lock.json'));
    const installed = Object.values(packages).filter(
      ({ os = ['linux'], cpu = ['x64'] }) => os.includes('linux') && cpu.includes('x64'),
    );
    assert.ok(installed.length <= limit, `${installed.length} packages`);
  });
}

test('every package supports the versions of Node that its project names', async () => {
  for (const features of selectionsCovering(validPairs())) {
    const { packages } = JSON.parse((await generate(features)).get('package-lock.json'));
    for (const [path, { engines, optional }] of Object.entries(packages))
      assert.ok(optional || subset(packages[''].engines.node, engines?.node ?? '*'), path);
  }
});
