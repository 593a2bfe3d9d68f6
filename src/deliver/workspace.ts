// A member of a workspace leaves the lock and the package manager's settings to the workspace.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../compose/compose.ts';
import { parseYaml, settingsIn } from '../plan/workspace.ts';
import type { Workspace } from '../shared/request.ts';

const managersFiles = ['pnpm-workspace.yaml', '.pnpmfile.cjs', '.yarnrc.yml'];

export function asMember(files: Files): Files {
  return new Map([...files].filter(([path]) => !managersFiles.includes(path)));
}

/** What those files would have said, and the workspace's do not. */
export async function choresIn(
  { root, packageManager }: Workspace,
  files: Files,
): Promise<string[]> {
  if (packageManager === 'pnpm') {
    const { allowBuilds: ours } = await parseYaml(String(files.get('pnpm-workspace.yaml')));
    const { allowBuilds: theirs } = await settingsIn(root, 'pnpm-workspace.yaml');
    const open = Object.keys(Object(ours)).filter(
      (name) => !/^(true|false)$/.test(Object(theirs)[name]),
    );
    if (open.length === 0) return [];
    return [
      `pnpm asks about install scripts, and the project needs none. Add this to ${join(root, 'pnpm-workspace.yaml')}:`,
      'allowBuilds:',
      ...open.map((name) => `  '${name}': false`),
    ];
  }
  const isModernYarn =
    existsSync(join(root, '.yarnrc.yml')) ||
    /^yarn@(?!1\.)/.test(String((await settingsIn(root, 'package.json')).packageManager));
  if (!isModernYarn) return [];
  const { nodeLinker = 'pnp' } = await settingsIn(root, '.yarnrc.yml');
  return nodeLinker === 'pnp'
    ? [
        `Aurelia's tools need node_modules. Add "nodeLinker: node-modules" to ${join(root, '.yarnrc.yml')}.`,
      ]
    : [];
}
