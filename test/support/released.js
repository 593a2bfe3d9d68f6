import assert from 'node:assert/strict';
import { join } from 'node:path';
import { root } from '../../scripts/lib/repository.ts';
import { resolveSelection } from '../../src/select/selection.ts';
import { Project } from './project.js';
import { makes, makesBin, run, temporaryFolder } from './shell.js';

/** The commit of version 0.1, whose projects hold their own tools. */
const commit = '1a161bf';
let skeleton;

async function checkOut() {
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

/** A project as version 0.1 really made it. */
export async function releasedProject(features) {
  const cwd = temporaryFolder();
  const args = [makesBin, await (skeleton ??= checkOut()), 'my-app', '-s', features.join()];
  const { status, output } = await run(process.execPath, args, { cwd });
  assert.equal(status, 0, output);
  return new Project(join(cwd, 'my-app'), resolveSelection(features));
}

export async function upgrade(project, ...args) {
  const { status, output } = await makes(project.dir, ['my-app', '--here', ...args]);
  assert.equal(status, 0, output);
  return output;
}
