import { build } from 'esbuild';
import { shellOptions } from './shell.mjs';

// esbuild prints its own errors.
await build(shellOptions).catch(() => process.exit(1));
