import assert from 'node:assert/strict';
import { join } from 'node:path';
import { root } from '../../scripts/lib/repository.ts';
import { resolveSelection } from '../../src/select/selection.ts';
import { Project } from './project.js';
import { makes, makesBin, run, temporaryFolder } from './shell.js';

/** Projects of version 0.1 hold their own tools. */
export const releasedCommits = { 0.1: '1a161bf', 0.2: '9ac3051', 0.3: 'cfa5122' };
const skeletons = {};

async function checkOut(commit) {
  const folder = temporaryFolder();
  const archive = join(temporaryFolder(), 'skeleton.tar');
  for (const [command, args, cwd] of [
    ['git', ['archive', '--output', archive, commit], root],
    ['tar', ['-xf', archive], folder],
  ]) {
    const { status, output } = await run(command, args, { cwd });
    assert.equal(status, 0, `These tests need a clone with its history.\n${output}`);
  }
  return folder;
}

/** A project as an earlier version really made it. */
export async function releasedProject(features, version = '0.1') {
  const cwd = temporaryFolder();
  const skeleton = await (skeletons[version] ??= checkOut(releasedCommits[version]));
  const args = [makesBin, skeleton, 'my-app', '-s', features.join()];
  const { status, output } = await run(process.execPath, args, { cwd });
  assert.equal(status, 0, output);
  return new Project(join(cwd, 'my-app'), resolveSelection(features));
}

export async function upgrade(project, ...args) {
  const { status, output } = await makes(project.dir, ['my-app', '--here', ...args]);
  assert.equal(status, 0, output);
  return output;
}
