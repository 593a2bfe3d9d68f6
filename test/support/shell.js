import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import spawn from 'cross-spawn';
import { listFiles, root } from '../../scripts/lib/repository.ts';

export const makesBin = join(root, 'node_modules/makes/bin/makes.js');

// What npm and the test runner tell their children would leak into the projects under test.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(package|lifecycle|config_(local_prefix|user_agent))|NODE_TEST|NODE_ENV)/i.test(name),
);
export const cleanEnv = { ...Object.fromEntries(inherited), NO_COLOR: '1' };

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'kit-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export function temporaryFolder() {
  return mkdtempSync(join(scratch, 'case-'));
}

/** Starts a program. `output` grows as it prints, and `stop` ends it with all its children. */
export function start(command, args, { env, ...options } = {}) {
  const isWindows = process.platform === 'win32';
  const child = spawn(command, args, {
    env: { ...cleanEnv, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: !isWindows,
    ...options,
  });
  const running = { pid: child.pid, output: '', status: undefined };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (running.output += stripVTControlCharacters(String(chunk))));
  }
  running.done = once(child, 'close').then(([status, signal]) =>
    Object.assign(running, { status: status ?? signal }),
  );
  running.stop = (signal = 'SIGKILL') => {
    if (running.status !== undefined) return running.done;
    if (isWindows) spawn.sync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid, signal);
    return running.done;
  };
  return running;
}

export async function run(command, args, options) {
  const running = start(command, args, options);
  const timer = setTimeout(() => running.stop(), 600_000);
  return running.done.finally(() => clearTimeout(timer));
}

export function makes(cwd, args, options) {
  return run(process.execPath, [makesBin, root, ...args], { cwd, ...options });
}

/** Runs a program that must exit with 0, and gives its output. */
export async function succeed(command, args, options) {
  const { status, output } = await run(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${output}`);
  return output;
}

export function succeedMakes(cwd, args, options) {
  return succeed(process.execPath, [makesBin, root, ...args], { cwd, ...options });
}

/** Retries until `check` stops throwing, and returns its result. */
export async function eventually(check, seconds = 60) {
  for (const deadline = Date.now() + seconds * 1000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export function snapshot(folder) {
  return Object.fromEntries(
    listFiles(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  );
}
