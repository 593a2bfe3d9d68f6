// Vite's own command would do, except that this one checks types meanwhile, and fails with no stack trace.
import { parseArgs } from 'node:util';
import type { InlineConfig } from 'vite';
import { root } from '../paths.mjs';
// @if typescript
import { checkTypes } from '../type-check.mjs';
// @endif

const text = { type: 'string' } as const;
const options = {
  mode: text,
  base: text,
  port: text,
  host: text,
  open: { type: 'boolean' },
} as const;

async function main(): Promise<void> {
  const {
    values,
    positionals: [command],
  } = parseArgs({ options, allowPositionals: true });
  const { mode, base, port, host, open } = values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new Error('--port takes a number up to 65535, as in --port 9000.');
  }
  const server = { port: port === undefined ? undefined : Number(port), host, open };
  const config: InlineConfig = {
    root,
    configLoader: 'native',
    clearScreen: false,
    mode,
    base,
    server,
  };

  // @if electron
  if (command === 'electron') {
    const { develop } = await import('../electron/develop.mjs');
    const { watchBuild } = await import('./watch.mjs');
    return develop((onBuilt) => watchBuild(config, onBuilt));
  }
  // @endif
  if (command === 'serve') return serve(config);
  const steps: Promise<unknown>[] = [import('vite').then(({ build }) => build(config))];
  // @if typescript
  steps.push(checkTypes());
  // @endif
  const failures = (await Promise.allSettled(steps)).filter((step) => step.status === 'rejected');
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => reason.message).join('\n'));
}

async function serve(config: InlineConfig): Promise<void> {
  const { createServer } = await import('vite');
  const server = await createServer(config);
  await server.listen();
  server.printUrls();
}

main().catch(({ message }: Error) => {
  const advice = message.endsWith('already in use') ? '. Choose another with --port.' : '';
  console.error(`\n${message.replace(/\n\s+at .*/g, '')}${advice}\n`);
  process.exit(1);
});
