import { once } from 'node:events';
import { createServer } from 'node:net';
import { plainError } from '../project/problems.ts';

export function parsePort(typed: unknown): number {
  if (/^\d+$/.test(String(typed)) && Number(typed) < 65536) return Number(typed);
  throw plainError('--port takes a number up to 65535, as in --port 9000.');
}

export function busyPort(port: unknown): Error {
  return plainError(
    `Port ${port} is in use. Stop what is using it, or choose another with --port.`,
  );
}

/** Servers report a taken port with a stack, or crash on it. */
export async function ensureFree(port: number, host: string | undefined): Promise<void> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? busyPort(port) : plainError(error);
  });
  await once(probe.close(), 'close');
}
