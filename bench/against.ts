// Compares this checkout with an earlier commit, in turns. See docs/performance.md.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { findChromium } from '../scripts/lib/chromium.ts';
import { root } from '../scripts/lib/repository.ts';
import { installKit, linkPackages, runOrExit, toolchain } from '../scripts/lib/toolchain.ts';
import { clearCaches, turnViewCheckOff, writeApp, writeSources } from './apps.ts';
import { timeBuild } from './build.ts';
import { printTable, ratios } from './figures.ts';
import { firstPageSize, withDevPage } from './page.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', default: '300' },
    bundlers: { type: 'string', default: 'vite,webpack,cli-bundler' },
    runs: { type: 'string', default: '5' },
  },
});
const [commit] = positionals;
const [size, runs] = [Number(values.size), Number(values.runs)];
if (!commit || ![size, runs].every((count) => Number.isInteger(count) && count > 0)) {
  console.error('Name a commit from version 0.2 on: npm run bench:against -- 9ac3051 --runs 5');
  process.exit(1);
}

installKit();
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'kit-bench-')));
// Among the toolchain's packages, so that both kits use the same ones.
const earlierKit = mkdtempSync(join(toolchain, 'node_modules/.earlier-kit-'));
process.on('exit', () => {
  for (const folder of [scratch, earlierKit]) rmSync(folder, { recursive: true, force: true });
});
const skeleton = join(scratch, 'skeleton');
mkdirSync(skeleton);
runOrExit('git', ['archive', '--output', `${skeleton}.tar`, commit], root);
runOrExit('tar', ['-xf', `${skeleton}.tar`], skeleton);

function writeEarlierApp(name: string, bundler: string): string {
  const folder = join(scratch, name);
  const makes = join(root, 'node_modules/.bin/makes');
  runOrExit(makes, [skeleton, name, '-s', `${bundler},typescript`], scratch);
  const [tarball] = readdirSync(join(folder, 'vendor'));
  runOrExit('tar', ['-xf', join(folder, 'vendor', tarball!)], earlierKit);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(join(earlierKit, 'package'), join(folder, 'node_modules/aurelia-kit'));
  linkPackages(folder);
  writeSources(folder, bundler, size);
  return folder;
}

const browser = await chromium.launch({ executablePath: await findChromium() });
const rows = [
  [
    `${size} components`,
    `cold build, against ${commit}`,
    'first page',
    'second build, against the first',
  ],
  ['---', '---', '---', '---'],
];
for (const bundler of values.bundlers.split(',')) {
  const sides = [writeEarlierApp(`earlier-${bundler}`, bundler), join(scratch, bundler)].map(
    (folder) => ({ folder, build: [] as number[], page: [] as number[] }),
  );
  const [earlier, now] = [sides[0]!, sides[1]!];
  await writeApp(now.folder, bundler, size);
  // `npm run bench:check` measures that. A commit that knows the setting does without it too.
  turnViewCheckOff(now.folder);
  if (existsSync(join(skeleton, 'kit/open/check.ts'))) turnViewCheckOff(earlier.folder);
  const second: number[] = [];
  for (let run = 0; run < runs; run++)
    for (const side of run % 2 ? sides.toReversed() : sides) {
      clearCaches(side.folder);
      side.build.push((await timeBuild(side.folder)).seconds);
      if (side === now) second.push((await timeBuild(side.folder)).seconds);
      if (run === 0) await firstPageSize(browser, side.folder, size);
      clearCaches(side.folder);
      side.page.push(await withDevPage(browser, side.folder, size, async (_, seconds) => seconds));
    }
  rows.push([
    bundler,
    ratios(now.build, earlier.build),
    ratios(now.page, earlier.page),
    ratios(second, now.build),
  ]);
}
printTable(rows);
await browser.close();
