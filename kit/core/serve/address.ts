// Where a dev server listens, and the addresses at which a browser finds it.
import { isIPv6 } from 'node:net';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { parseArgs } from 'node:util';
import { plainError } from '../project/problems.ts';
import { isLoopback } from './guard.ts';

/** The last `--host`: its value, or `true` when it has none. */
export function hostFlag(args: string[]): string | true | undefined {
  const { tokens } = parseArgs({ args, strict: false, tokens: true });
  const index = tokens.findLastIndex((token) => token.kind === 'option' && token.name === 'host');
  const [flag, next] = [tokens[index], tokens[index + 1]];
  if (flag?.kind !== 'option') return undefined;
  return flag.value ?? (next?.kind === 'positional' ? next.value : true);
}

/** The name or address to listen on. Nothing stands for all of the machine's, as it does in Node. */
export function parseHost(typed: unknown = false): string | undefined {
  if (typeof typed === 'boolean') return typed ? undefined : 'localhost';
  const host = typeof typed === 'string' ? typed.replace(/^\[(.*)\]$/, '$1') : '';
  if (isIPv6(host) || /^[\w-]+(\.[\w-]+)*$/.test(host)) return host;
  throw plainError(
    `The host must be a name or an address with no scheme or port, as in --host 0.0.0.0, but is ${JSON.stringify(typed)}.`,
  );
}

export interface Site {
  host: string | undefined;
  isHttps: boolean;
  base: string;
}

/** A browser can open each of these, and the guard admits it. */
export function addressesOf(
  { address, port }: Pick<AddressInfo, 'address' | 'port'>,
  { host = address, isHttps, base }: Site,
  interfaces = networkInterfaces,
): { local: string[]; network: string[] } {
  const urlOf = (name: string): string =>
    `${isHttps ? 'https' : 'http'}://${isIPv6(name) ? `[${name}]` : name}:${port}${base}`;
  if (!['0.0.0.0', '::'].includes(address))
    return isLoopback(address)
      ? { local: [urlOf(host)], network: [] }
      : { local: [], network: [urlOf(host)] };
  const network = Object.values(interfaces())
    .flatMap((each) => each ?? [])
    // A browser cannot open an IPv6 address that needs a scope.
    .filter(
      (each) => !each.internal && (each.family === 'IPv4' || (address === '::' && !each.scopeid)),
    )
    .map((each) => urlOf(each.address));
  return { local: [urlOf('localhost')], network };
}

export function printAddresses(listening: AddressInfo, site: Site): void {
  const { local, network } = addressesOf(listening, site);
  for (const url of local) console.log(`Running at ${url}`);
  for (const url of network) console.log(`On the network at ${url}`);
}
