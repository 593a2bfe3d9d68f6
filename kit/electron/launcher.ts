import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { dirname, join } from 'node:path';
import type { Project } from '../core/project/project.ts';

/** Returns a function that starts Electron, or restarts it. This process and Electron end together. */
export function createLauncher(project: Project): () => void {
  // Asking for the path downloads Electron the first time.
  const executable = project.load<string>('electron', 'The desktop app');
  let child: ChildProcess | undefined;
  let isRestarting = false;

  function start(): void {
    isRestarting = false;
    // An editor's terminal may set this, which would turn Electron into plain Node.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
    child = spawn(executable, [project.root], { env, stdio: ['inherit', 'inherit', 'pipe'] });
    let complaints = '';
    child.stderr!.on('data', (chunk) => {
      process.stderr.write(chunk);
      complaints = (complaints + chunk).slice(-10_000);
    });
    child.on('error', ({ message }) => {
      console.error(
        `Electron did not start (${message}). Run "npx install-electron", then try again.`,
      );
      process.exit(1);
    });
    // The next instance must wait for this one to give up the single-instance lock.
    child.on('exit', (code) => {
      if (isRestarting) return start();
      // Its last words may still be in the pipe, which its own children can hold open.
      setTimeout(() => {
        if (code !== 0 && /SUID sandbox|No usable sandbox/.test(complaints))
          console.error(sandboxAdvice(executable));
        process.exit(code ?? 1);
      }, 100);
    });
  }

  process.on('exit', () => child?.kill('SIGKILL'));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));

  return () => {
    if (!child) return start();
    isRestarting = true;
    child.kill();
  };
}

function sandboxAdvice(executable: string): string {
  const helper = `'${join(dirname(executable), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return [
    "\nElectron could not set up Chromium's sandbox: this system restricts user namespaces, as Ubuntu 24.04 does.",
    'Let its helper do it instead, once after each install of Electron:',
    `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  ].join('\n');
}
