import type { TaskFunction } from 'gulp';
import { args, running } from '../au/command.ts';
import { reasonOf } from '../core/project/problems.ts';

/** The project's gulp, whose `series` and `parallel` aurelia-cli has patched. */
export function gulp(): typeof import('gulp') {
  return running.project.load<typeof import('gulp')>('gulp', 'au');
}

function report(error: unknown): void {
  const reason = reasonOf(error);
  // One rename or save can set off two builds.
  console.error(reason === running.failure ? 'The build still fails: see above.' : `\n${reason}\n`);
  running.failure = reason;
}

/** Runs tasks in order as an `au` command, which exits non-zero when one of them fails. */
export function command(...tasks: TaskFunction[]): TaskFunction {
  function run(done: () => void): void {
    // aurelia-cli prints a failure several times over, with its own stack. Print the message, once.
    // https://github.com/gulpjs/gulp/issues/1330
    gulp().removeAllListeners('error');
    gulp().on('error', ({ error, branch }) => branch || report(error));
    const fail = (error: unknown): void => {
      report(error);
      process.exit(1);
    };
    // A watch publishes each of its builds itself.
    const finish = (): void =>
      running.isWatching ? done() : void running.publish().then(() => done(), fail);
    running
      .open()
      .then(() => gulp().series(...tasks)((error) => (error ? process.exit(1) : finish())), fail);
  }
  // aurelia-cli does not log a task whose name starts with "<".
  return Object.assign(run, { displayName: '<command>' });
}

/** One of the kit's generators, for `au generate`. */
export function generator(kind: string): () => Promise<void> {
  return async () => (await import('../generate/run.ts')).runGenerator([kind, ...args]);
}
