// Takes a project on each bundler through its scripts, with Windows Node under Wine.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import spawn from 'cross-spawn';
import { chromium } from 'playwright-core';
import { findChromium } from './lib/chromium.ts';
import { root } from './lib/repository.ts';
import { runOrExit } from './lib/toolchain.ts';
import { driveC, setUpWine, simplifyLaunchers, startNode, startNpm } from './lib/wine.ts';
import type { WindowsRun } from './lib/wine.ts';

const selections = [
  'vite,typescript,vitest,css-modules,scaffold-navigation',
  'webpack,typescript,jest,scaffold-navigation',
  'cli-bundler,babel,jest,less',
  'aurelia2,typescript,vitest,scaffold-navigation',
];

async function succeed(step: string, { child, output }: WindowsRun, proof: RegExp): Promise<void> {
  const [status] = await once(child, 'exit');
  assert.equal(status, 0, `${step} failed:\n${output()}`);
  assert.match(output(), proof, `${step} did not do its work:\n${output()}`);
  console.log(`  ${step}: ok`);
}

async function expectServed(folder: string): Promise<void> {
  const url = 'http://localhost:8123/';
  const server = startNpm(['start', '--', '--port', '8123'], folder);
  const browser = await chromium.launch({ executablePath: await findChromium() });
  try {
    for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
      assert.ok(tries < 120 && server.child.exitCode === null, server.output());
      await sleep(1000);
    }
    const page = await browser.newPage();
    page.on('pageerror', console.error);
    await page.goto(url);
    await page.getByText('Hello, World!').waitFor({ timeout: 60_000 });
    const theme = readdirSync(join(folder, 'src')).find((name) => name.startsWith('theme.'))!;
    appendFileSync(join(folder, 'src', theme), '\nh1 { order: 7 }\n');
    await page.waitForFunction(
      "getComputedStyle(document.querySelector('h1') ?? document.body).order === '7'",
    );
    console.log('  start, and a save: ok');
  } catch (error) {
    console.error(server.output());
    throw error;
  } finally {
    await browser.close();
    spawn.sync('wineserver', ['-k']);
    spawn.sync('wineserver', ['-w']);
  }
}

async function tryProject(selection: string): Promise<void> {
  const parent = join(driveC, 'my projects');
  const folder = join(parent, 'my-app');
  rmSync(parent, { recursive: true, force: true });
  mkdirSync(parent);
  // A second letter for a folder, as subst makes.
  const drive = join(driveC, '../dosdevices/s:');
  rmSync(drive, { force: true });
  symlinkSync(parent, drive);

  const [makes, skeleton] = [join(root, 'node_modules/makes/bin/makes.js'), root].map(
    (path) => `Z:${path.replaceAll('/', '\\')}`,
  );
  await succeed(
    'scaffold',
    startNode([makes!, skeleton!, 'my-app', '-s', selection], parent),
    /npm start/,
  );
  const windows = ['--os=win32', '--cpu=x64', '--ignore-scripts', '--prefer-offline'];
  runOrExit('npm', ['ci', '--no-bin-links', '--loglevel=error', ...windows], folder);
  await succeed('link commands', startNpm(['rebuild', '--ignore-scripts'], folder), /rebuilt/);
  simplifyLaunchers(folder);
  await succeed('second drive', startNode(['-p', 'process.cwd()'], folder), /^S:/);
  await succeed(
    'generate',
    startNpm(['run', 'generate', '--', 'element', 'user-card'], folder),
    /user-card\.html/,
  );
  await succeed('build', startNpm(['run', 'build'], folder), /built in|Finished 'analyze'/);
  await succeed('test', startNpm(['test'], folder), /user-card[^]*passed/);
  await expectServed(folder);
}

setUpWine();
const named = process.argv.slice(2);
for (const selection of named.length > 0 ? named : selections) {
  console.log(selection);
  await tryProject(selection).catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
