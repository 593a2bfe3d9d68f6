import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { setImmediate as giveWay, setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { isFile } from '../core/project/files.ts';
import { reasonOf } from '../core/project/problems.ts';
import { readProject } from './reading.ts';
import type { Reading } from './reading.ts';
import { virtualFileOf } from './virtual-file.ts';
import type { VirtualFile } from './virtual-file.ts';

export interface Configuration {
  /** When this changes, TypeScript asks for every view again. */
  configIdentity: string;
  /** When one of these is saved, TypeScript opens the project again, and answers nothing meanwhile. */
  watchedFiles: string[];
}

/** With more, that wait would be felt at every save. */
const mostWatchedModules = 200;

/**
 * Keeps a project's views fresh. It looks for the changes that TypeScript does not report (a new file, a
 * package, any module of a large project), and if they matter, says so by changing a file of its own.
 */
export class Workspace {
  /** As the editor spells it, which may be through a link. */
  readonly #root: string;
  readonly #signal: string;
  readonly #views = new Map<string, { source: string; virtual: VirtualFile }>();
  #identity = randomUUID();
  #reading?: Reading;
  #announced?: Configuration;
  #queue = Promise.resolve();

  constructor(root: string) {
    this.#root = root;
    this.#signal = join(root, '.generated/editor-signal');
    void this.#poll();
  }

  async open(): Promise<Configuration> {
    if (!isFile(this.#signal)) this.#writeSignal();
    await this.#refresh();
    return (this.#announced = this.#configuration());
  }

  transform(file: string, source: string): VirtualFile {
    const known = this.#views.get(file);
    return known?.source === source ? known.virtual : this.#translate(file, source);
  }

  #translate(file: string, source: string): VirtualFile {
    const translation = this.#reading!.translate(relative(this.#root, file), source);
    const virtual = virtualFileOf(translation, source);
    this.#views.set(file, { source, virtual });
    return virtual;
  }

  #configuration(): Configuration {
    const { settings, modules } = this.#reading!;
    const watched = modules.length > mostWatchedModules ? settings : [...settings, ...modules];
    return { configIdentity: this.#identity, watchedFiles: [this.#signal, ...watched] };
  }

  #isStale(): boolean {
    try {
      return this.#reading?.isStale() ?? true;
    } catch {
      // A folder went away while it was listed.
      return true;
    }
  }

  /** Most saves change no translation, and then TypeScript keeps what it has. */
  #refresh(): Promise<void> {
    return (this.#queue = this.#queue.then(async () => {
      if (!this.#isStale()) return;
      this.#reading = await readProject(this.#root);
      for (const [file, { source, virtual }] of this.#views) {
        if (!isDeepStrictEqual(this.#translate(file, source), virtual))
          this.#identity = randomUUID();
        await giveWay();
      }
    }));
  }

  /** Watching folders instead would lock them on Windows. A large project is looked at less often. */
  async #poll(): Promise<void> {
    for (let cost = 0; ;) {
      await sleep(Math.max(300, 30 * cost));
      const start = performance.now();
      const isStale = this.#isStale();
      cost = performance.now() - start;
      if (!isStale) continue;
      await this.#refresh();
      if (!isDeepStrictEqual(this.#configuration(), this.#announced)) this.#writeSignal();
    }
  }

  #writeSignal(): void {
    try {
      mkdirSync(dirname(this.#signal), { recursive: true });
      writeFileSync(this.#signal, randomUUID());
    } catch (error) {
      console.warn(`Warning: views may not follow a save. ${reasonOf(error)}`);
    }
  }
}
