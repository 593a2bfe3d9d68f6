import gulp from 'gulp';
import type { TaskFunction } from 'gulp';

// aurelia-cli prints a failure several times over, with its own stack. Print the message, once.
gulp.removeAllListeners('error');
gulp.on('error', ({ error, branch }: { error: NodeJS.ErrnoException; branch: boolean }) => {
  if (branch) return;
  const advice = error.code === 'EADDRINUSE' ? ' Choose another port with --port.' : '';
  console.error(`\n${error.message}${advice}\n`);
});

/** Runs tasks in order as an `au` command, which exits non-zero when one of them fails. */
export function command(...tasks: TaskFunction[]): TaskFunction {
  return Object.assign(
    (done: () => void) => gulp.series(...tasks)((error) => (error ? process.exit(1) : done())),
    // aurelia-cli does not log a task whose name starts with "<".
    { displayName: '<command>' },
  );
}
