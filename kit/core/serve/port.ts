import { once } from 'node:events';
import { createServer } from 'node:net';
import { plainError } from '../project/problems.ts';

export function parsePort(typed: unknown): number {
  if (/^\d+$/.test(String(typed)) && Number(typed) < 65536) return Number(typed);
  throw plainError('--port takes a number up to 65535, as in --port 9000.');
}

/** Why a server could not listen, in the owner's terms. */
export function listenFailure(error: unknown, port: unknown, host: unknown): Error {
  const { code, syscall, message } = Object(error);
  // Vite's own error has no code.
  if (code === 'EADDRINUSE' || String(message).endsWith('already in use'))
    return plainError(
      `Port ${port} is in use. Stop what is using it, or choose another with --port.`,
    );
  if (syscall === 'getaddrinfo' || /^(EADDRNOTAVAIL|EAFNOSUPPORT|EINVAL)$/.test(code))
    return plainError(
      `The dev server cannot listen on "${host}", which is not a name or an address of this machine. Give --host one that is, or nothing for all of them.`,
    );
  return plainError(error);
}

/** Servers report a taken port or a wrong host with a stack, or crash on it. */
export async function ensureFree(port: number, host: string | undefined): Promise<void> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening').catch((error) => {
    throw listenFailure(error, port, host);
  });
  await once(probe.close(), 'close');
}
