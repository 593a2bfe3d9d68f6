// Windows Node under Wine. It needs micromamba, and on Debian: apt install wine wine64 gcc-mingw-w64-x86-64-win32
import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { existsSync, openSync, readFileSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runOrExit } from './toolchain.ts';
import { writeFiles } from './write-files.ts';

export const wineHome = join(tmpdir(), 'aurelia-kit-wine');
const prefix = join(wineHome, 'prefix');
export const driveC = join(prefix, 'drive_c');

/** Wine 8 lacks this library, from which native modules take their random numbers. */
const randomLibrary = `#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE bytes, SIZE_T size) { return SystemFunction036(bytes, size); }`;

export function setUpWine(): void {
  Object.assign(process.env, { WINEPREFIX: prefix, WINEDEBUG: '-all', WINEPATH: 'C:\\node' });
  if (existsSync(join(driveC, 'node/node.exe'))) return;
  writeFiles(wineHome, [['random.c', randomLibrary]]);
  const run = (command: string, ...args: string[]): void => runOrExit(command, args, wineHome);
  run('wineboot', '-i');
  run('winecfg', '-v', 'win10');
  const library = join(driveC, 'windows/system32/bcryptprimitives.dll');
  run('x86_64-w64-mingw32-gcc', '-shared', 'random.c', '-o', library, '-ladvapi32');
  const packages = ['--platform=win-64', '--channel=conda-forge', '--always-copy', 'nodejs=20'];
  run('micromamba', 'create', '--yes', '--quiet', '--prefix', join(driveC, 'node'), ...packages);
}

export interface WindowsRun {
  child: ChildProcess;
  output(): string;
}

/** Node under Wine cannot use this process's pipes, so its output goes to a file. */
export function startNode(args: string[], cwd: string): WindowsRun {
  const log = join(wineHome, 'output.log');
  const file = openSync(log, 'w');
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_|^NODE/i.test(name)),
  );
  const child = spawn('wine', ['C:\\node\\node.exe', ...args], {
    cwd,
    env,
    stdio: ['ignore', file, file],
  });
  return { child, output: () => readFileSync(log, 'utf8') };
}

export function startNpm(args: string[], cwd: string): WindowsRun {
  return startNode(['C:\\node\\node_modules\\npm\\bin\\npm-cli.js', ...args], cwd);
}

/** Wine's cmd stops, with success, at the `goto` with which npm's launchers end. */
export function simplifyLaunchers(project: string): void {
  const folder = join(project, 'node_modules/.bin');
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.cmd'))) {
    const script = /"%_prog%"\s+"%dp0%(.*?)"/.exec(readFileSync(join(folder, name), 'utf8'))?.[1];
    if (script) writeFiles(folder, [[name, `@node "%~dp0${script}" %*\r\n`]]);
  }
}
