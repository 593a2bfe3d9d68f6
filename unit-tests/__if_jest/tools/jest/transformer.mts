import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { createSyncFn } from 'synckit';

// Jest cannot wait for a promise here, so the build's compilers run in a thread.
const compile = createSyncFn<(file: string) => string>(
  fileURLToPath(new URL('worker.mjs', import.meta.url)),
);

export default {
  process: (_source: string, file: string): { code: string } => ({ code: compile(file) }),
  // A view's result depends on other files, so its own text would be no key.
  getCacheKey: (_source: string, file: string): string =>
    createHash('sha1').update(compile(file)).digest('hex'),
};
