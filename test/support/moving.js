import assert from 'node:assert/strict';
import { join } from 'node:path';
import { writeFiles } from '../../scripts/lib/write-files.ts';
import { makes, succeed, temporaryFolder } from './shell.js';

export const backup = '.before-aurelia-kit/';

export function folderWith(files) {
  const cwd = temporaryFolder();
  writeFiles(
    cwd,
    Object.entries(files).filter(([, contents]) => contents !== undefined),
  );
  return cwd;
}

export const attempt = (cwd, args = [], options) =>
  makes(cwd, ['shop', '--here', '--migrate', ...args], options);

export async function migrate(cwd, ...args) {
  const { status, output } = await attempt(cwd, args);
  assert.equal(status, 0, output);
  return output;
}

export async function commitAll(cwd) {
  for (const args of [
    ['init'],
    ['add', '.'],
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Old'],
  ])
    await succeed('git', args, { cwd });
}

/** Kills a move as it makes this call to `fs` for the `count`th time. */
export async function killMove(cwd, call, count, args = []) {
  const preload = join(temporaryFolder(), 'kill.cjs');
  const killer = `const fs = require('fs'), real = fs.${call};
    let left = ${count};
    fs.${call} = (...args) => (--left ? real(...args) : process.kill(process.pid, 'SIGKILL'));
    require('module').syncBuiltinESMExports();`;
  writeFiles('', [[preload, killer]]);
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
  assert.equal((await attempt(cwd, args, { env })).status, 'SIGKILL');
}
