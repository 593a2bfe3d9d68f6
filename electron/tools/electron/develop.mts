import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { context } from 'esbuild';
import type { BuildResult, Plugin } from 'esbuild';
import { isFile, outputDir } from '../paths.mjs';
import { createLauncher } from './launcher.mjs';
import { shellDir, shellOptions } from './shell.mjs';

// electron-reload reloads once for each changed file, so it watches one that changes once a build.
const stampFile = join(shellDir, 'reload-stamp');

// Runs before the main script, in development only. electron-reload breaks when it is bundled, and
// would report that it cannot restart Electron, which is the launcher's job.
const developmentSetup = `{
  const { log } = console;
  console.log = () => {};
  require('electron-reload')(${JSON.stringify(stampFile)}, { ignored: [] });
  console.log = log;
  require('electron').app.on('window-all-closed', () => require('electron').app.quit());
}`;

/** Starts Electron once the app and the shell are built, then reloads or restarts it as they change. */
export async function develop(
  watchApp: (onBuilt: (error?: Error | null) => void) => Promise<void>,
): Promise<void> {
  const launch = createLauncher();
  mkdirSync(shellDir, { recursive: true });
  writeFileSync(stampFile, 'none yet');
  let app = '';
  let shell = '';

  function onAppBuilt(error?: Error | null): void {
    const previous = app;
    if (!error) app = fingerprint(filesIn(outputDir));
    if (app === previous) return;
    // Written in place: emptying the file first would count as a change of its own.
    if (previous) writeFileSync(stampFile, app, { flag: 'r+' });
    else if (shell) launch();
  }

  function onShellBuilt({ errors, outputFiles = [] }: BuildResult): void {
    const previous = shell;
    if (errors.length === 0) shell = outputFiles.map(({ hash }) => hash).join();
    if (shell === previous) return;
    for (const { path, text } of outputFiles) {
      writeFileSync(path, path.endsWith('main.cjs') ? `${developmentSetup}\n${text}` : text);
    }
    if (app) launch();
  }

  const plugin: Plugin = { name: 'restart', setup: (build) => build.onEnd(onShellBuilt) };
  await (await context({ ...shellOptions, write: false, plugins: [plugin] })).watch();
  await watchApp(onAppBuilt);
}

function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return paths.map((path) => join(folder, path)).filter(isFile);
}

/** A bundler may build twice for one save. Only a different result counts. */
function fingerprint(files: string[]): string {
  const hash = createHash('sha1');
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}
