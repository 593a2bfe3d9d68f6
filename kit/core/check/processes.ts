// The programs that a worker starts. A worker gets no notice when the process exits, so the main thread must know them.
import { spawnSync } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

/** Process ids that both threads can read at any moment. A free place holds 0. */
export function createProcessList(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(64 * Int32Array.BYTES_PER_ELEMENT));
}

/** Keeps this thread's children in the list. Gives a function that ends them, and waits for that. */
export function listChildren(list: Int32Array): () => Promise<void> {
  const exits = new Set<Promise<void>>();
  function add(child: ChildProcess): void {
    const place = list.indexOf(0);
    if (!child.pid || place < 0) return;
    Atomics.store(list, place, child.pid);
    const exit = new Promise<void>((done) =>
      child.once('exit', () => {
        Atomics.store(list, place, 0);
        exits.delete(exit);
        done();
      }),
    );
    exits.add(exit);
  }
  // A child is announced just before it has an id.
  subscribe('child_process', (message) => queueMicrotask(() => add(Object(message).process)));
  return async () => {
    // A child that its thread has not seen end would stay a zombie.
    while (exits.size > 0) {
      endProcesses(list);
      await Promise.all(exits);
    }
  };
}

/** With their own children: TypeScript 7's tsc may be a script that waits for the real compiler. */
export function endProcesses(list: Int32Array): void {
  for (const id of list.filter(Boolean)) {
    try {
      if (process.platform === 'win32')
        spawnSync('taskkill', ['/pid', String(id), '/t', '/f'], { windowsHide: true });
      else {
        process.kill(id, 'SIGSTOP');
        spawnSync('pkill', ['-KILL', '-P', String(id)]);
      }
      process.kill(id, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
}
