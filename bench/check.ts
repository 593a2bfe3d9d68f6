// What the view check adds to a cold build, in turns. See docs/performance.md.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installKit } from '../scripts/lib/toolchain.ts';
import { clearCaches, turnViewCheckOff, writeApp } from './apps.ts';
import { timeBuild } from './build.ts';
import { printTable, ratios, withSpread } from './figures.ts';

const { values } = parseArgs({
  options: {
    sizes: { type: 'string', default: '300,3000' },
    // `aurelia2` may be named too, which builds with Vite.
    bundlers: { type: 'string', default: 'vite,webpack,cli-bundler' },
    runs: { type: 'string', default: '5' },
  },
});
const runs = Number(values.runs);
const sizes = values.sizes.split(',').map(Number);
if (![runs, ...sizes].every((count) => Number.isInteger(count) && count > 0)) {
  console.error('The benchmark takes whole numbers: --sizes 300,3000 --runs 5');
  process.exit(1);
}

installKit();
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'kit-bench-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

for (const size of sizes) {
  const rows = [
    [
      `${size.toLocaleString('en')} components`,
      "cold build, `viewErrors: 'off'`",
      'with the check',
    ],
    ['---', '---', '---'],
  ];
  for (const bundler of values.bundlers.split(',')) {
    const sides = ['off', 'on'].map((name) => ({
      folder: join(scratch, `${bundler}-${size}-${name}`),
      seconds: [] as number[],
    }));
    const [off, on] = [sides[0]!, sides[1]!];
    for (const { folder } of sides) await writeApp(folder, bundler, size);
    turnViewCheckOff(off.folder);
    for (let run = 0; run < runs; run++)
      for (const { folder, seconds } of run % 2 ? sides.toReversed() : sides) {
        clearCaches(folder);
        seconds.push((await timeBuild(folder)).seconds);
      }
    rows.push([bundler, withSpread(off.seconds, 2, ' s'), ratios(on.seconds, off.seconds)]);
  }
  printTable(rows);
}
