// Runs the tests in the named folders of test/, after installing what they share.
import { delimiter, join } from 'node:path';
import { findChromium } from './lib/chromium.ts';
import { listFiles, root } from './lib/repository.ts';
import { installToolchain, runOrExit } from './lib/toolchain.ts';

const wanted = process.argv.slice(2);
const files = listFiles(join(root, 'test'))
  .filter((file) => file.endsWith('.test.js') && wanted.some((prefix) => file.startsWith(prefix)))
  .map((file) => `test/${file}`);
if (files.length === 0) throw new Error(`No test's path starts with ${wanted.join(' or ')}.`);

installToolchain();
process.env.CHROME_BIN = await findChromium();
// pnpm and yarn come from this package's own dependencies.
process.env.PATH = join(root, 'node_modules/.bin') + delimiter + process.env.PATH;
runOrExit(
  process.execPath,
  ['--import=tsx', '--test', '--test-concurrency=2', '--test-reporter=spec', ...files],
  root,
);
