import { statSync } from 'node:fs';
import { readText } from './read-text.mjs';

/** Collects what a compilation used, even one that fails, so that a bundler can watch and emit it. */
export class Inputs {
  /** Each file's version at the time it was used. */
  files = new Map<string, string>();
  /** Files to publish, by URL. */
  assets = new Map<string, string>();

  track(file: string): void {
    this.files.set(file, versionOf(file));
  }

  read(file: string): string {
    this.track(file);
    return readText(file);
  }

  include(other: Inputs): void {
    for (const [file, version] of other.files) this.files.set(file, version);
    for (const [url, file] of other.assets) this.assets.set(url, file);
  }

  haveChanged(): boolean {
    return [...this.files].some(([file, version]) => versionOf(file) !== version);
  }
}

function versionOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.size}` : 'missing';
}

/** Remembers each file's result until one of its inputs changes. Failures are not remembered. */
export function cached<Result>(
  compile: (file: string, inputs: Inputs) => Promise<Result>,
): (file: string, inputs: Inputs) => Promise<Result> {
  const entries = new Map<string, { used: Inputs; result: Promise<Result> }>();
  return async (file, inputs) => {
    let entry = entries.get(file);
    if (!entry || entry.used.haveChanged()) {
      const used = new Inputs();
      entry = { used, result: compile(file, used) };
      entries.set(file, entry);
    }
    try {
      return await entry.result;
    } catch (error) {
      entries.delete(file);
      throw error;
    } finally {
      inputs.include(entry.used);
    }
  };
}
