import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Translation } from '../core/check/views/translation.ts';
import { isFile } from '../core/project/files.ts';
import { reasonOf } from '../core/project/problems.ts';
import { readProject } from './reading.ts';
import type { Reading } from './reading.ts';

export interface Configuration {
  configIdentity: string;
  watchedFiles: string[];
}

/** The editor makes a watcher for each one. */
const mostWatchedFiles = 500;

/**
 * Keeps a project's reading fresh. TypeScript opens the project again when a listed file is saved. For
 * the rest (a new file, a package's, or one too many) the workspace looks itself, and changes a listed
 * file of its own.
 */
export class Workspace {
  /** As the editor spells it, which may be through a link. */
  readonly #root: string;
  readonly #signal: string;
  #reading?: Reading;
  #timer?: NodeJS.Timeout;

  constructor(root: string) {
    this.#root = root;
    this.#signal = join(root, '.generated/editor-signal');
  }

  async open(): Promise<Configuration> {
    clearTimeout(this.#timer);
    if (!isFile(this.#signal)) this.#writeSignal();
    if (this.#isStale()) this.#reading = await readProject(this.#root);
    this.#watch();
    const { identity, files } = this.#reading!;
    const watchedFiles = [this.#signal, ...files].slice(0, mostWatchedFiles);
    return { configIdentity: identity, watchedFiles };
  }

  translate(file: string, source: string): Translation {
    return this.#reading!.translate(relative(this.#root, file), source);
  }

  #isStale(): boolean {
    try {
      return this.#reading?.isStale() ?? true;
    } catch {
      // A folder went away while it was listed.
      return true;
    }
  }

  /** Polls, since watching folders locks them on Windows. A large project is looked at less often. */
  #watch(delay = 300): void {
    this.#timer = setTimeout(() => {
      const start = performance.now();
      if (this.#isStale()) this.#writeSignal();
      else this.#watch(Math.max(300, 30 * (performance.now() - start)));
    }, delay);
  }

  #writeSignal(): void {
    try {
      mkdirSync(dirname(this.#signal), { recursive: true });
      writeFileSync(this.#signal, randomUUID());
    } catch (error) {
      console.warn(`Warning: views will not follow a save. ${reasonOf(error)}`);
    }
  }
}
