import { readFileSync, statSync } from 'node:fs';
import { decodeText, filesUnder } from './files.ts';
import { refuseKey } from './private-key.ts';
import { reasonOf } from './problems.ts';
import { perProject } from './project.ts';
import type { Project } from './project.ts';

/** Collects what a compilation used, even one that fails, so that a bundler can watch and emit it. */
export class Inputs {
  readonly project: Project;
  /** Each file's version at the time it was used. */
  files = new Map<string, string>();
  /** The folders that were listed, with the files that each held. */
  folders = new Map<string, string[]>();
  /** Files that must go on existing, but need no watching: the targets of module ids, and packages' scripts. */
  probed = new Set<string>();
  /** Files to publish, by URL. */
  assets = new Map<string, string>();

  constructor(project: Project) {
    this.project = project;
  }

  track(file: string): void {
    this.files.set(file, versionOf(file));
  }

  read(file: string): string {
    refuseKey(this.project, file);
    this.track(file);
    return this.decode(readFileSync(file), file);
  }

  decode(bytes: Buffer, file: string): string {
    try {
      return decodeText(bytes, file);
    } catch (error) {
      // Older builds read every file as UTF-8.
      if (this.project.settings.unresolved !== 'warn') throw error;
      this.project.warnOnce(reasonOf(error));
      return String(bytes);
    }
  }

  list(folder: string): string[] {
    const files = filesUnder(folder);
    this.folders.set(folder, files);
    return files;
  }

  include(other: Inputs): void {
    for (const [file, version] of other.files) this.files.set(file, version);
    for (const [folder, files] of other.folders) this.folders.set(folder, files);
    for (const file of other.probed) this.probed.add(file);
    for (const [url, file] of other.assets) this.assets.set(url, file);
  }

  haveChanged(): boolean {
    return (
      [...this.files].some(([file, version]) => versionOf(file) !== version) ||
      [...this.folders].some(([folder, files]) => filesUnder(folder).join() !== files.join())
    );
  }
}

function versionOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.mtimeMs} ${stats.size}` : 'missing';
}

/** Remembers each file's result until its source or one of its inputs changes. Failures are not remembered. */
export class Results {
  readonly #entries = new Map<string, { source: string; used: Inputs; result: Promise<unknown> }>();

  /** `source` is what the step works from, if it does not read that through its inputs. */
  async reuse<Result>(
    file: string,
    source: string,
    inputs: Inputs,
    step: (inputs: Inputs) => Promise<Result>,
  ): Promise<Result> {
    let entry = this.#entries.get(file);
    if (!entry || entry.source !== source || entry.used.haveChanged()) {
      const used = new Inputs(inputs.project);
      entry = { source, used, result: step(used) };
      this.#entries.set(file, entry);
    }
    try {
      return (await entry.result) as Result;
    } catch (error) {
      this.#entries.delete(file);
      throw error;
    } finally {
      inputs.include(entry.used);
    }
  }
}

/** The same compiler, with its results remembered for each project. */
export function cached<Result>(
  compile: (file: string, inputs: Inputs) => Promise<Result>,
): (file: string, inputs: Inputs) => Promise<Result> {
  const resultsOf = perProject(() => new Results());
  return (file, inputs) =>
    resultsOf(inputs.project).reuse(file, '', inputs, (used) => compile(file, used));
}
