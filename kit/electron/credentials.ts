import { join } from 'node:path';
import { parseEnv } from 'node:util';
import type { NotaryToolCredentials } from '@electron/notarize';
import { isFile, readText } from '../core/project/files.ts';
import { findRoot } from '../core/project/manifest.ts';

/** For each kind of credentials, the variable behind each of the library's options. */
const kinds: Record<string, string>[] = [
  { appleId: 'APPLE_ID', appleIdPassword: 'APPLE_APP_SPECIFIC_PASSWORD', teamId: 'APPLE_TEAM_ID' },
  {
    appleApiKey: 'APPLE_API_KEY',
    appleApiKeyId: 'APPLE_API_KEY_ID',
    appleApiIssuer: 'APPLE_API_ISSUER',
  },
  { keychainProfile: 'APPLE_KEYCHAIN_PROFILE' },
];

/** An Individual App Store Connect key has none. */
const optional = 'APPLE_API_ISSUER';

/** Reads the environment, then .env. An empty variable, as CI gives for a missing secret, is not set. */
export function readCredentials(): NotaryToolCredentials | undefined {
  const envFile = join(findRoot(), '.env');
  const saved: NodeJS.Dict<string> = isFile(envFile) ? { ...parseEnv(readText(envFile)) } : {};
  const valueOf = (variable: string): string | undefined =>
    process.env[variable]?.trim() || saved[variable];

  const [kind, ...others] = kinds.filter((each) => Object.values(each).some(valueOf));
  if (!kind) return undefined;
  if (others.length > 0) {
    const given = kinds.flatMap(Object.values).filter(valueOf);
    throw new Error(
      `Apple credentials of more than one kind are set: ${given.join(', ')}. Keep one kind.`,
    );
  }
  const missing = Object.values(kind).filter(
    (variable) => !valueOf(variable) && variable !== optional,
  );
  if (missing.length > 0)
    throw new Error(`Set ${missing.join(' and ')} too, in the environment or in .env.`);
  const options: object = Object.fromEntries(
    Object.entries(kind).map(([option, variable]) => [option, valueOf(variable) || undefined]),
  );
  return options as NotaryToolCredentials;
}
