import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { BuildResult, Plugin } from 'esbuild';
import { inlineCall } from '../core/compile/inline-call.ts';
import { filesUnder } from '../core/project/files.ts';
import { findRoot } from '../core/project/manifest.ts';
import { openProject } from '../open/project.ts';
import { createLauncher } from './launcher.ts';
import { reloadOnStamp } from './reload.ts';
import { shellDir, shellOptions } from './shell.ts';

/** Starts Electron once the app and the shell are built, then reloads or restarts it as they change. */
export async function develop(
  watchApp: (onBuilt: (error?: Error | null) => void) => Promise<void>,
): Promise<void> {
  const project = await openProject(findRoot());
  const launch = createLauncher(project);
  // electron-reload reloads once for each changed file, so it watches one that changes once a build.
  const stampFile = project.path(`${shellDir}/reload-stamp`);
  mkdirSync(project.path(shellDir), { recursive: true });
  writeFileSync(stampFile, 'none yet');
  let app = '';
  let shell = '';

  function onAppBuilt(error?: Error | null): void {
    const previous = app;
    if (!error) app = fingerprint(filesUnder(project.layout.outputDir));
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
      writeFileSync(
        path,
        path.endsWith('main.cjs')
          ? `${inlineCall(reloadOnStamp, 'require', JSON.stringify(stampFile))};\n${text}`
          : text,
      );
    }
    if (app) launch();
  }

  const plugin: Plugin = { name: 'restart', setup: (build) => build.onEnd(onShellBuilt) };
  const { context, stop } = await import('esbuild');
  // A watching esbuild does not always notice that this process has ended.
  process.on('exit', () => void stop());
  await (await context({ ...shellOptions(project), write: false, plugins: [plugin] })).watch();
  await watchApp(onAppBuilt);
}

/** A bundler may build twice for one save. Only a different result counts. */
function fingerprint(files: string[]): string {
  const hash = createHash('sha1');
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}
