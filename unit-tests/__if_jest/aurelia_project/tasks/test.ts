import { run } from 'jest';

export default function test(): Promise<void> {
  // Jest's own --watch works only in a git repository.
  return run(process.argv.slice(3).map((arg) => (arg === '--watch' ? '--watchAll' : arg)));
}
