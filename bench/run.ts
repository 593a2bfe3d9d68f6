// Prints Markdown tables of medians, as ratios to a baseline from the same run. See docs/performance.md.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { findChromium } from '../scripts/lib/chromium.ts';
import { installKit } from '../scripts/lib/toolchain.ts';
import { clearCaches, turnViewCheckOff, writeApp } from './apps.ts';
import { timeBuild } from './build.ts';
import { median, printTable, ratios, withSpread } from './figures.ts';
import { firstPageSize, timeSaves, withDevPage } from './page.ts';
import { timeScaffolding } from './scaffolding.ts';

const { values } = parseArgs({
  options: {
    sizes: { type: 'string', default: '1,300,3000' },
    bundlers: { type: 'string', default: 'vite,webpack,cli-bundler' },
    // Leaves out css-modules and Aurelia 2.
    brief: { type: 'boolean', default: false },
    runs: { type: 'string', default: '3' },
  },
});
const runs = Number(values.runs);
const bundlers = values.bundlers.split(',');
const sizes = values.sizes.split(',').map(Number);
if (
  ![runs, ...sizes].every((count) => Number.isInteger(count) && count > 0) ||
  process.platform !== 'linux'
) {
  console.error('The benchmark runs on Linux, and takes whole numbers: --sizes 1,300 --runs 3');
  process.exit(1);
}

installKit();
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'kit-bench-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const browser = await chromium.launch({ executablePath: await findChromium() });

const { oneFile, kit } = timeScaffolding(scratch, runs * 3);
console.log(
  `Scaffolding: ${ratios(kit, oneFile)} of makes on one file (${median(oneFile).toFixed(2)} s)`,
);

for (const size of sizes) {
  const plain = ['baseline', ...bundlers];
  const scoping =
    size > 1 && !values.brief
      ? bundlers.flatMap((bundler) => [`${bundler},postcss`, `${bundler},css-modules`])
      : [];
  const folderOf = (setup: string): string => join(scratch, `${setup.replace(',', '-')}-${size}`);
  const samples = new Map<string, number[]>();
  const record = (key: string, ...added: number[]): unknown =>
    samples.set(key, [...(samples.get(key) ?? []), ...added]);

  const second =
    size === 300 && !values.brief && bundlers.includes('vite')
      ? ['baseline-aurelia2', 'aurelia2']
      : [];
  const setups = [...plain, ...scoping, ...second];
  // A dev server at thousands of components would take most of the run.
  const served = size <= 300 ? plain : [];

  for (const setup of setups) {
    await writeApp(folderOf(setup), setup, size);
    // The baselines check no views. bench:check measures that.
    if (!setup.startsWith('baseline')) turnViewCheckOff(folderOf(setup));
  }
  // Taking turns spreads the machine's noise over every setup.
  for (let run = 0; run < runs; run++) {
    for (const setup of setups) {
      clearCaches(folderOf(setup));
      const { seconds, megabytes } = await timeBuild(folderOf(setup));
      record(`${setup} build`, seconds);
      record(`${setup} memory`, megabytes);
      if (served.includes(setup))
        record(`${setup} rebuild`, (await timeBuild(folderOf(setup))).seconds);
    }
  }
  for (const setup of [...plain, ...second]) {
    const { scripts, all } = await firstPageSize(browser, folderOf(setup), size);
    record(`${setup} scripts`, scripts);
    record(`${setup} size`, all);
  }
  for (const setup of scoping) await firstPageSize(browser, folderOf(setup), size);
  for (let run = 0; run < runs; run++) {
    for (const setup of served) {
      clearCaches(folderOf(setup));
      for (const key of ['start', 'restart'])
        await withDevPage(browser, folderOf(setup), size, async (page, seconds) => {
          record(`${setup} ${key}`, seconds);
          if (key === 'start' || run < runs - 1) return;
          const { view, script } = await timeSaves(page, folderOf(setup), runs + 2);
          record(`${setup} view`, ...view);
          record(`${setup} script`, ...script);
        });
    }
  }

  const of = (key: string): number[] => samples.get(key)!;
  const measures = [
    ['build', 'cold build, type check included', 's'],
    ['rebuild', 'second build, nothing changed', 's'],
    ['memory', 'peak memory', 'MB'],
    ['start', '`npm start` to the first page', 's'],
    ['restart', 'second `npm start`', 's'],
    ['view', 'save a view, to updated page', 's'],
    ['script', 'save a script, to updated page', 's'],
    ['size', 'gzipped script and styles of the first page', 'kB'],
  ].filter(([key]) => samples.has(`baseline ${key}`));
  const rows = [
    [
      size === 1 ? '1 component' : `${size.toLocaleString('en')} components`,
      'baseline',
      ...bundlers,
    ],
    ['---', ...plain.map(() => '---')],
    ...measures.map(([key, label, unit]) => {
      const base = of(`baseline ${key}`);
      return [
        label,
        withSpread(base, unit === 's' ? 2 : 0, ` ${unit}`),
        ...bundlers.map((bundler) => ratios(of(`${bundler} ${key}`), base)),
      ];
    }),
  ];
  if (scoping.length > 0)
    rows.push([
      '`css-modules` on, against off',
      '',
      ...bundlers.map((bundler) =>
        ratios(of(`${bundler},css-modules build`), of(`${bundler},postcss build`)),
      ),
    ]);
  printTable(rows);
  if (second.length === 0) continue;
  const compared = [
    measures[0]!,
    measures[2]!,
    ['scripts', 'gzipped JavaScript of the first page', 'kB'],
  ];
  printTable([
    ['Aurelia 2, 300 components', 'official plugin', 'aurelia2'],
    ['---', '---', '---'],
    ...compared.map(([key, label, unit]) => {
      const base = of(`baseline-aurelia2 ${key}`);
      return [
        label,
        withSpread(base, unit === 's' ? 2 : 0, ` ${unit}`),
        ratios(of(`aurelia2 ${key}`), base),
      ];
    }),
  ]);
}
await browser.close();
