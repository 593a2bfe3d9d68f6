import { plainError } from '../problems.ts';

export function parsePort(typed: unknown): number {
  if (/^\d+$/.test(String(typed)) && Number(typed) < 65536) return Number(typed);
  throw plainError('--port takes a number up to 65535, as in --port 9000.');
}
