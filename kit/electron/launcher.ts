import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import type { Project } from '../core/project.ts';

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
    child = spawn(executable, [project.root], { env, stdio: 'inherit' });
    child.on('error', ({ message }) => {
      console.error(
        `Electron did not start (${message}). Run "npx install-electron", then try again.`,
      );
      process.exit(1);
    });
    // The next instance must wait for this one to give up the single-instance lock.
    child.on('exit', (code) => (isRestarting ? start() : process.exit(code ?? 1)));
  }

  process.on('exit', () => child?.kill('SIGKILL'));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));

  return () => {
    if (!child) return start();
    isRestarting = true;
    child.kill();
  };
}
