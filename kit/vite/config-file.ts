import { loadConfigFromFile } from 'vite';
import type { UserConfig } from 'vite';

/** The owner's configuration for a production build, if there is one. No plugin runs. */
export async function loadViteConfig(root: string): Promise<UserConfig | undefined> {
  const env = { command: 'build', mode: 'production' } as const;
  return (await loadConfigFromFile(env, undefined, root, 'silent'))?.config;
}
