// The programs that a worker starts. A worker gets no notice when the process exits, so the main thread must know them.
import { spawnSync } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

/** Both threads can read it at any moment. */
export interface ProcessList {
  /** A free place holds 0. */
  ids: Int32Array;
  /** How many children are starting, and have no id yet. */
  starting: Int32Array;
  /** 1 once no more may start. */
  closed: Int32Array;
}

const shared = (length: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));

export function createProcessList(): ProcessList {
  return { ids: shared(64), starting: shared(1), closed: shared(1) };
}

/** Keeps this thread's children in the list. Gives a function that ends them and any later ones, and waits for that. */
export function listChildren({ ids, starting, closed }: ProcessList): () => Promise<void> {
  const exits = new Set<Promise<void>>();
  let isEnding = false;
  function add(child: ChildProcess): void {
    const place = ids.indexOf(0);
    if (!child.pid || place < 0) return;
    Atomics.store(ids, place, child.pid);
    const exit = new Promise<void>((done) =>
      child.once('exit', () => {
        Atomics.store(ids, place, 0);
        exits.delete(exit);
        done();
      }),
    );
    exits.add(exit);
    if (isEnding) endProcesses(ids);
  }
  function endStart(): void {
    if (Atomics.sub(starting, 0, 1) === 1) Atomics.notify(starting, 0);
  }
  // A child is announced just before it starts.
  subscribe('child_process', (message) => {
    Atomics.add(starting, 0, 1);
    if (Atomics.load(closed, 0)) {
      endStart();
      // Until the process has exited.
      Atomics.wait(closed, 0, 1);
    }
    queueMicrotask(() => {
      add(Object(message).process);
      endStart();
    });
  });
  return async () => {
    isEnding = true;
    // A child that its thread has not seen end would stay a zombie.
    while (exits.size > 0) {
      endProcesses(ids);
      await Promise.all(exits);
    }
  };
}

/** For the main thread, as the process exits or once the worker has gone. */
export function closeProcessList({ ids, starting, closed }: ProcessList): void {
  Atomics.store(closed, 0, 1);
  const count = Atomics.load(starting, 0);
  if (count > 0) Atomics.wait(starting, 0, count, 1000);
  endProcesses(ids);
}

/** With their own children: TypeScript 7's tsc may be a script that waits for the real compiler. */
function endProcesses(ids: Int32Array): void {
  for (const id of ids.filter(Boolean)) {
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
