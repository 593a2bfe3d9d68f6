import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const packageManagers = ['npm', 'pnpm', 'yarn'] as const;
export type PackageManager = (typeof packageManagers)[number];

const isWindows = process.platform === 'win32';

export function isInstalled(program: string): boolean {
  const files = isWindows ? [`${program}.cmd`, `${program}.exe`] : [program];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .some((folder) => files.some((file) => existsSync(join(folder, file))));
}

/** Those on this machine, starting with the project's own, or else the one that launched us. */
export function availablePackageManagers(usual?: PackageManager): PackageManager[] {
  const invoker = usual ?? process.env.npm_config_user_agent?.split('/')[0];
  return packageManagers
    .filter(isInstalled)
    .sort((a, b) => Number(b === invoker) - Number(a === invoker));
}

/** Runs a fixed command, never user text: package managers on Windows need a shell. */
export async function succeeds(
  command: string,
  cwd: string,
  stdio: 'inherit' | 'ignore' = 'inherit',
): Promise<boolean> {
  // Loaded late: most silent runs start no program.
  const { spawnSync } = await import('node:child_process');
  return spawnSync(command, { cwd, stdio, shell: true }).status === 0;
}
