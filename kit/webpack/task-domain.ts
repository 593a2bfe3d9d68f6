import type { Domain } from 'node:domain';

/**
 * gulp runs a task in a `domain`, which then follows each promise and callback that the task starts.
 * webpack starts so many that a build takes a sixth longer, and it reports its errors by itself.
 * https://github.com/nodejs/node/issues/57724
 */
export function leaveTaskDomain(): Promise<void> {
  const active = (): Domain | null | undefined => Reflect.get(process, 'domain');
  for (let domain = active(); domain; domain = active()) domain.exit();
  return new Promise((done) => setImmediate(done));
}
