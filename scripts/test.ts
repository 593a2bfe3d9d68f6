// Runs the tests whose paths start with kit, or with a folder of test/, after installing what they share.
import { delimiter, join } from 'node:path';
import { findChromium } from './lib/chromium.ts';
import { listFiles, root } from './lib/repository.ts';
import { installKit, installLocked, libraries, runOrExit } from './lib/toolchain.ts';

const flags = process.argv.slice(2).filter((arg) => arg.startsWith('--'));
const wanted = process.argv.slice(2).filter((arg) => !flags.includes(arg));
const files = ['kit/test', 'test']
  .flatMap((folder) => listFiles(join(root, folder)).map((file) => `${folder}/${file}`))
  .filter(
    (file) =>
      file.endsWith('.test.js') &&
      wanted.some((prefix) => file.replace(/^test\//, '').startsWith(prefix)),
  );
if (files.length === 0) throw new Error(`No test's path starts with ${wanted.join(' or ')}.`);

installKit();
installLocked(libraries);
process.env.CHROME_BIN = await findChromium();
// pnpm and yarn come from this package's own dependencies.
process.env.PATH = join(root, 'node_modules/.bin') + delimiter + process.env.PATH;
runOrExit(
  process.execPath,
  ['--import=tsx', '--test', '--test-concurrency=2', '--test-reporter=spec', ...flags, ...files],
  root,
);
