// The results of the last build, for as long as nothing at all has changed. A compiler's plugin may
// read any file, so no single result is trusted to depend on its own source alone.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { debug } from '../project/debug.ts';
import { isFile, isInside } from '../project/files.ts';
import { findRoot } from '../project/manifest.ts';
import { reasonOf } from '../project/problems.ts';
import type { Project } from '../project/project.ts';
import { circumstances, projectVersions, toolFiles, versionOf } from './snapshot.ts';
import type { Versions } from './snapshot.ts';

interface Stored {
  key: string;
  /** What the build used beyond the project's own files. */
  outside: Versions;
  results: Map<string, unknown>;
  warnings: string[];
}

export class BuildCache {
  readonly #project: Project;
  readonly #file: string;
  readonly #openedAt = Date.now();
  readonly #own?: Versions;
  readonly #key: string;
  readonly #stored?: Stored;
  readonly #results = new Map<string, unknown>();
  #hasMissed = false;

  /** `configuration` is whatever else the results depend on, as JSON. */
  constructor(project: Project, name: string, configuration?: unknown) {
    this.#project = project;
    this.#file = join(project.layout.cacheDir, `${name}-${project.environment}`);
    this.#own = projectVersions(project);
    this.#key = digestOf(JSON.stringify([this.#own, circumstances(project), configuration]));
    this.#stored = this.#own && this.#read();
    for (const warning of this.#stored?.warnings ?? []) project.warnOnce(warning);
  }

  /** Whether every result so far has come from the last build. */
  get isReused(): boolean {
    return !this.#hasMissed;
  }

  /** A result must be plain data, and is not to be changed afterwards. */
  async reuse<Result>(key: string, step: () => Promise<Result>): Promise<Result> {
    if (this.#stored?.results.has(key)) this.#results.set(key, this.#stored.results.get(key));
    else {
      this.#hasMissed = true;
      this.#results.set(key, await step());
    }
    return this.#results.get(key) as Result;
  }

  /** After a build that has succeeded, and that read these files or found them missing. */
  save(used: Iterable<string>): void {
    const own = this.#own;
    if (!own || !this.#hasMissed) return;
    const project = this.#project;
    const paths = new Set([...used].filter((path) => !(path in own)));
    for (const folder of new Set([...paths].map(dirname)))
      paths.add(join(findRoot(folder), 'package.json'));
    for (const path of toolFiles(project)) if (!(path in own)) paths.add(path);
    const outside = Object.fromEntries([...paths].map((path) => [path, versionOf(path)]));
    const isNewer = ([path, version]: [string, string]): boolean =>
      parseFloat(version) >= this.#openedAt && !isInside(path, project.layout.cacheDir);
    const [changed] = Object.entries(outside).find(isNewer) ?? [];
    if (changed) return debug.cache('not saved: %s changed during the build', changed);

    const stored: Stored = {
      key: this.#key,
      outside: { ...this.#stored?.outside, ...outside },
      results: this.#results,
      warnings: [...project.warnings],
    };
    const bytes = serialize(stored);
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(this.#file, Buffer.concat([Buffer.from(digestOf(bytes)), bytes]));
    } catch (error) {
      debug.cache('not saved: %s', reasonOf(error));
    }
  }

  #read(): Stored | undefined {
    const miss = (reason: string): undefined => void debug.cache('not used: %s', reason);
    if (!isFile(this.#file)) return miss('there is none');
    const contents = readFileSync(this.#file);
    const { length } = this.#key;
    const bytes = contents.subarray(length);
    if (contents.toString('latin1', 0, length) !== digestOf(bytes)) return miss('it is damaged');
    let stored: Stored;
    try {
      stored = deserialize(bytes);
    } catch {
      return miss('a later Node wrote it');
    }
    if (stored.key !== this.#key)
      return miss("one of the project's files, a setting or the environment has changed");
    const changed = Object.keys(stored.outside).find(
      (path) => versionOf(path) !== stored.outside[path],
    );
    return changed ? miss(`${changed} has changed`) : stored;
  }
}

export function digestOf(contents: string | Buffer): string {
  return createHash('sha1').update(contents).digest('hex');
}

export const reuseNotice = 'Nothing has changed since the last build, so its result is used again.';
