import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import semver from 'semver';
import { kitManifest, readJson, root } from '../../scripts/lib/repository.ts';
import { releasedCommits } from '../support/released.js';
import { succeed } from '../support/shell.js';

const { version } = readJson(join(root, 'package.json'));
const git = (...args) => succeed('git', args, { cwd: root });

test('the skeleton and the kit have one version', () => {
  assert.equal(kitManifest.version, version);
});

test("the changelog's first section is that version's", () => {
  const [heading] = readFileSync(join(root, 'CHANGELOG.md'), 'utf8').match(/^## .*/m);
  assert.equal(heading, `## ${version}`);
});

for (const commit of Object.values(releasedCommits)) {
  test(`a kit that has changed since ${commit} has a higher version`, async () => {
    const released = JSON.parse(await git('show', `${commit}:package.json`)).version;
    // dist/kit.json holds a hash of the packed kit, and so of the libraries and the manual in it.
    const paths = ['kit', ':!kit/test', 'dist/kit.json'];
    const changes = await git('diff', '--name-only', commit, '--', ...paths);
    assert.ok(
      semver.cmp(kitManifest.version, changes ? '>' : '>=', released),
      `${commit} was released as ${released}, and the kit says ${kitManifest.version}. Raise the version.`,
    );
  });
}
