// How a moved app's build grows with its size. See docs/performance.md.
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installKit, installLocked, libraries } from '../scripts/lib/toolchain.ts';
import { writeFiles } from '../scripts/lib/write-files.ts';
import { writeApp } from './apps.ts';
import { timeBuild } from './build.ts';
import { printTable } from './figures.ts';

const { values } = parseArgs({
  options: {
    sizes: { type: 'string', default: '1250,5000' },
    bundlers: { type: 'string', default: 'vite,webpack,cli-bundler' },
  },
});
const sizes = values.sizes.split(',').map(Number);
if (!sizes.every((size) => Number.isInteger(size) && size > 0) || process.platform !== 'linux') {
  console.error('The benchmark runs on Linux, and takes whole numbers: --sizes 1250,5000');
  process.exit(1);
}

/** As a move leaves it: TypeScript 5 compiles the whole program, and every module is included. */
function makeMoved(folder: string): void {
  const settings = { include: ['**'], unresolved: 'warn', typeErrors: 'warn', viewErrors: 'warn' };
  writeFiles(folder, [['aurelia.config.mjs', `export default ${JSON.stringify(settings)};\n`]]);
  for (const path of ['.swcrc', 'node_modules/typescript']) rmSync(join(folder, path));
  symlinkSync(
    join(libraries, 'node_modules/typescript-5'),
    join(folder, 'node_modules/typescript'),
  );
}

/** The user and system time of the child processes that have ended, which Linux counts in hundredths. */
function childSeconds(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

installKit();
installLocked(libraries);
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'kit-bench-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const rows = [
  ['CPU time, peak memory', ...sizes.map((size) => `${size.toLocaleString('en')} views`)],
  ['---', ...sizes.map(() => '---')],
];
for (const bundler of values.bundlers.split(',')) {
  const row = [bundler];
  for (const size of sizes) {
    const folder = join(scratch, `${bundler}-${size}`);
    await writeApp(folder, bundler, size);
    makeMoved(folder);
    const before = childSeconds();
    const { megabytes } = await timeBuild(folder);
    row.push(`${(childSeconds() - before).toFixed(1)} s, ${megabytes.toFixed(0)} MB`);
  }
  rows.push(row);
}
printTable(rows);
