// The entry of the worker that check-thread.ts starts.
import { parentPort, workerData } from 'node:worker_threads';
import { removeLeftovers } from '../core/check/leftovers.ts';
import { listChildren } from '../core/check/processes.ts';
import type { Findings } from '../core/check/verdict.ts';
import { describeMistakes } from '../core/project/places.ts';
import { reasonOf } from '../core/project/problems.ts';
import type { Answer, Job } from './check-thread.ts';
import { findErrors } from './check.ts';
import { projectAt } from './project.ts';

async function find(job: Job, warnings: string[]): Promise<Findings> {
  const project = projectAt(job.root, job.environment, job.settings);
  Object.assign(project.extraPaths, job.extraPaths);
  // The main thread prints them, since its build may have met the same ones.
  Object.assign(project, { mode: job.mode, warnOnce: (text: string) => warnings.push(text) });
  removeLeftovers(project);
  const { views, types } = await findErrors(project, job);
  return { views: describeMistakes(views), viewCount: views.length, types };
}

async function work(job: Job): Promise<void> {
  const endChildren = listChildren(job.processes);
  // Without its compilers the check soon ends by itself, and tidies up.
  parentPort!.once('message', endChildren);
  // tsc's form follows the terminal, which a worker does not see.
  process.stdout.isTTY = job.isTerminal;
  const warnings: string[] = [];
  const answer: Answer = { findings: await find(job, warnings).catch(reasonOf), warnings };
  parentPort!.postMessage(answer);
  await endChildren();
  process.exit();
}

await work(workerData);
