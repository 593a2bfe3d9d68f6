// The npm, pnpm or Yarn workspace that a project is a member of.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { PackageManager } from '../shared/programs.ts';
import { Refusal, reasonOf } from '../shared/refusal.ts';
import type { Workspace } from '../shared/request.ts';

export async function workspaceAround(folder: string): Promise<Workspace | undefined> {
  const member = resolve(folder);
  for (let root = dirname(member); root !== dirname(root); root = dirname(root)) {
    const path = relative(root, member).replaceAll(sep, '/');
    if (lists((await settingsIn(root, 'pnpm-workspace.yaml')).packages, path))
      return { root, packageManager: 'pnpm' };
    const { workspaces, packageManager } = await settingsIn(root, 'package.json');
    if (lists(Object(workspaces).packages ?? workspaces, path))
      return { root, packageManager: managerAt(root, String(packageManager)) };
  }
  return undefined;
}

/** Loaded late: most runs meet no YAML. */
export async function parseYaml(text: string): Promise<Record<string, unknown>> {
  return (await import('./yaml.ts')).parseSyml(text);
}

export async function settingsIn(folder: string, name: string): Promise<Record<string, unknown>> {
  try {
    const text = readFileSync(join(folder, name), 'utf8').trim();
    return Object(name.endsWith('.json') ? JSON.parse(text) : await parseYaml(text));
  } catch (error) {
    if (!existsSync(join(folder, name))) return {};
    console.warn(`${join(folder, name)} is not taken for a workspace: ${reasonOf(error)}`);
    return {};
  }
}

function managerAt(root: string, declared: string): PackageManager | undefined {
  const has = (name: string): boolean => existsSync(join(root, name));
  if (declared.startsWith('yarn@') || has('yarn.lock') || has('.yarnrc.yml')) return 'yarn';
  return declared.startsWith('npm@') || has('package-lock.json') ? 'npm' : undefined;
}

function lists(patterns: unknown, path: string): boolean {
  const matching = (Array.isArray(patterns) ? patterns.map(String) : []).filter((pattern) =>
    expressionOf(pattern.replace(/^!/, '')).test(`${path}/`),
  );
  return matching.length > 0 && !matching.some((pattern) => pattern.startsWith('!'));
}

function expressionOf(pattern: string): RegExp {
  const parts = pattern.split('/').filter((part) => part !== '' && part !== '.');
  const translate = (part: string): string =>
    part
      .replace(/[.+^$()|[\]\\]/g, '\\$&')
      .replace(/[*?]/g, (sign) => (sign === '*' ? '[^/]*' : '[^/]'))
      .replace(/\{([^{}]*)\}/g, (_, names: string) => `(${names.replaceAll(',', '|')})`);
  return new RegExp(
    `^${parts.map((part) => (part === '**' ? '(.+/)?' : `${translate(part)}/`)).join('')}$`,
  );
}

/** A second package manager would install beside the workspace's own, and miss its packages. */
export function refuseOtherInstaller(workspace?: Workspace, installer?: PackageManager): void {
  if (!workspace || !installer) return;
  const { root, packageManager = installer === 'pnpm' ? 'npm' : installer } = workspace;
  if (installer !== packageManager)
    throw new Refusal(
      `The project is in the ${packageManager} workspace at ${root}, so ${installer} cannot install it. Use --install ${packageManager}. Nothing was written.`,
    );
}
