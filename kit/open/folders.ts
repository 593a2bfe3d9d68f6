// The settings `src` and `output`, for code that cannot wait: a settings file may be asynchronous.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { isFile } from '../core/project/files.ts';
import { kitDir } from '../core/project/kit.ts';
import { loadSettings, settingsFile } from '../core/project/load-settings.ts';
import type { Settings } from '../core/project/settings.ts';

/** The settings file may itself import the paths, which must not ask again. */
const asking = 'AURELIA_KIT_READS_FOLDERS';

export async function printFolders(root: string, environment: string): Promise<void> {
  const { src, output } = await loadSettings(root, environment);
  // A timer of the settings file's must not keep the caller waiting.
  process.stdout.write(`\n${JSON.stringify({ src, output })}\n`, () => process.exit());
}

/** Settings with a mistake give the usual folders: the command that opens the project reports it. */
export function readFolders(root: string, environment: string): Settings {
  if (process.env[asking] || !isFile(join(root, settingsFile))) return {};
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(kitDir, 'dist/bin.js'), 'folders', environment],
    { cwd: root, encoding: 'utf8', env: { ...process.env, [asking]: 'true' } },
  );
  // The settings file may print too.
  const answer = stdout?.match(/^\{("(src|output)":.*)?\}$/gm)?.at(-1);
  return status === 0 && answer ? JSON.parse(answer) : {};
}
