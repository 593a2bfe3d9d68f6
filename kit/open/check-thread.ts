// Runs a check in a worker, so that the bundler's thread stays free.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { closeProcessList, createProcessList } from '../core/check/processes.ts';
import type { ProcessList } from '../core/check/processes.ts';
import { hasTypes } from '../core/check/types.ts';
import { noFindings } from '../core/check/verdict.ts';
import type { Findings } from '../core/check/verdict.ts';
import { kitDir } from '../core/project/kit.ts';
import { Problem, reasonOf } from '../core/project/problems.ts';
import type { Project } from '../core/project/project.ts';
import { copyOf } from './project.ts';

export interface Job extends Pick<
  Project,
  'root' | 'environment' | 'settings' | 'extraPaths' | 'mode'
> {
  isTerminal: boolean;
  /** Whether no bundler runs beside it. */
  isAlone: boolean;
  processes: ProcessList;
}

export interface Answer {
  /** Or why there are none. */
  findings: Findings | string;
  warnings: string[];
}

export type Find = (project: Project, signal: AbortSignal) => Promise<Findings>;

/** Each check gets a new worker, which remembers no file. It settles once that has gone, aborted or not. */
export const findInWorker = (
  project: Project,
  signal: AbortSignal,
  isAlone = false,
): Promise<Findings> =>
  new Promise((resolve, reject) => {
    const { root, environment, settings, extraPaths, mode } = project;
    const processes = createProcessList();
    const isTerminal = Boolean(process.stdout.isTTY);
    const job: Job = {
      root,
      environment,
      settings,
      extraPaths,
      mode,
      isTerminal,
      isAlone,
      processes,
    };
    // Some of Node's flags, such as --input-type, would keep a worker from starting.
    const worker = new Worker(join(kitDir, 'dist/open/check-worker.js'), {
      workerData: job,
      execArgv: [],
    });
    let answer: Answer = { findings: 'its thread ended without an answer.', warnings: [] };
    const endChildren = (): void => closeProcessList(processes);
    // It is asked, since `terminate` would leave its files and its children behind.
    const stop = (): void => {
      worker.postMessage('stop');
      worker.unref();
    };
    process.once('exit', endChildren);
    signal.addEventListener('abort', stop);
    worker.on('message', (sent: Answer) => (answer = sent));
    worker.on('error', (error) => (answer = { findings: reasonOf(error), warnings: [] }));
    worker.on('exit', () => {
      process.off('exit', endChildren);
      signal.removeEventListener('abort', stop);
      endChildren();
      if (signal.aborted) return resolve(noFindings);
      for (const warning of answer.warnings) project.warnOnce(warning);
      if (typeof answer.findings === 'string') reject(new Problem(answer.findings));
      else resolve(answer.findings);
    });
  });

/** A crash of the view check becomes a finding, and the scripts are then checked by themselves. */
export async function findSafely(
  project: Project,
  signal: AbortSignal,
  find: Find = findInWorker,
): Promise<Findings> {
  try {
    return await find(project, signal);
  } catch (error) {
    const crash = reasonOf(error);
    if (project.settings.viewErrors === 'off') return { ...noFindings, typesCrash: crash };
    if (!hasTypes(project) || signal.aborted) return { ...noFindings, crash };
    const scriptsAlone = copyOf(project, { ...project.settings, viewErrors: 'off' });
    return { ...(await findSafely(scriptsAlone, signal, find)), crash };
  }
}
