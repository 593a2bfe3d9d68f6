import assert from 'node:assert/strict';
import { test } from 'node:test';
import semver from 'semver';
import { testedPeerRanges } from '../../scripts/lib/peers.ts';
import { kitManifest } from '../../scripts/lib/repository.ts';
import { templateDependencies } from '../../scripts/lib/toolchain.ts';
import { raisedRange } from '../../src/plan/peers.ts';
import { webpackApp } from '../support/old-apps.js';
import { Project } from '../support/project.js';
import { releasedProject, upgrade } from '../support/released.js';
import { makes, run, temporaryFolder } from '../support/shell.js';

const peers = kitManifest.peerDependencies;
const floorOf = (name) => semver.minVersion(peers[name]).version;

function declare(project, devDependencies, scripts) {
  const manifest = JSON.parse(project.read('package.json'));
  Object.assign(manifest.devDependencies, devDependencies);
  Object.assign(manifest.scripts, scripts);
  project.write({ 'package.json': JSON.stringify(manifest, null, 2) });
}

/** npm works out the whole tree, and would end with ERESOLVE over a peer. */
async function expectResolves({ dir: cwd }) {
  const args = ['install', '--package-lock-only', '--prefer-offline', '--ignore-scripts'];
  const { status, output } = await run('npm', args, { cwd });
  assert.equal(status, 0, output);
  assert.doesNotMatch(output, /ERESOLVE/);
}

test("each of the kit's peer ranges starts at the version that the tests run", () => {
  assert.deepEqual(peers, testedPeerRanges());
  for (const [name, range] of Object.entries(peers))
    assert.ok(semver.subset(templateDependencies()[name], range), name);
});

test('only a range that starts below the floor is raised', () => {
  for (const range of ['1.2.2', '~1.1', '^1', '<3', '*', '^0.9 || ^1', '1.2.3-rc.1'])
    assert.equal(raisedRange(range, '1.2.3'), '^1.2.3', range);
  for (const range of ['1.2.3', '^1.10.0', '>=2', 'catalog:', 'npm:other@1', 7, undefined])
    assert.equal(raisedRange(range, '1.2.3'), undefined, range);
});

for (const version of ['0.1', '0.2']) {
  test(`an upgrade from ${version} raises the owner's older peers, and npm accepts it`, async () => {
    const project = await releasedProject(['vite', 'typescript', 'sass'], version);
    declare(project, { sass: '1.77.0', less: '^3.13.1', typescript: '^5.9.3' });
    assert.match(await upgrade(project), /raised your sass from 1\.77\.0 to \^/);
    const { sass, less, typescript } = JSON.parse(project.read('package.json')).devDependencies;
    assert.deepEqual(
      [sass, less, typescript],
      [`^${floorOf('sass')}`, `^${floorOf('less')}`, `^${floorOf('typescript')}`],
    );
    assert.match(await upgrade(project), /Nothing to change/);
    await expectResolves(project);
  });
}

test("a move raises the older peers that the app's scripts keep, and npm accepts it", async () => {
  const project = new Project(temporaryFolder(), []);
  project.write(webpackApp);
  declare(project, { stylus: '^0.54.5', 'postcss-modules': '^4.0.0' }, { mail: 'stylus mail' });
  const { status, output } = await makes(project.dir, [
    'shop',
    '--here',
    '--migrate',
    '-s',
    'vite',
  ]);
  assert.equal(status, 0, output);
  assert.match(output, /package\.json:\d+.*raised stylus from \^0\.54\.5 to \^/);
  await expectResolves(project);
});
