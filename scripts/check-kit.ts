// Checks the packed kit as its users' tools will see it.
import { join } from 'node:path';
import { readJson, root } from './lib/repository.ts';
import { runOrExit } from './lib/toolchain.ts';

const tarball = join('dist', readJson<{ file: string }>(join(root, 'dist/kit.json')).file);
runOrExit('publint', ['run', tarball, '--strict'], root);
runOrExit('attw', [tarball, '--profile', 'esm-only', '--format', 'ascii'], root);
