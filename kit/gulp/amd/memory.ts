// What one build of a watch leaves to the next.
import { filesUnder } from '../../core/files.ts';
import { Inputs } from '../../core/inputs.ts';
import { perProject } from '../../core/project.ts';
import type { Project } from '../../core/project.ts';
import { sourceFolders } from './modules.ts';

export class Memory {
  /** Where requests led. */
  readonly targets = new Map<string, string>();
  readonly #results = new Map<string, { source: string; used: Inputs; result: unknown }>();

  /** The step's last result for this file, unless its source or one of its inputs has changed. */
  async reuse<Result>(
    file: string,
    source: string,
    inputs: Inputs,
    step: (inputs: Inputs) => Promise<Result>,
  ): Promise<Result> {
    const known = this.#results.get(file);
    const isFresh = known && known.source === source && !known.used.haveChanged();
    const used = isFresh ? known.used : new Inputs(inputs.project);
    try {
      const result = isFresh ? (known.result as Result) : await step(used);
      this.#results.set(file, { source, used, result });
      return result;
    } finally {
      inputs.include(used);
    }
  }
}

const latestOf = perProject(() => ({ files: '', memory: new Memory() }));

/** A file that comes or goes can change what any request means, so all is then forgotten. */
export function memoryOf(project: Project): Memory {
  const latest = latestOf(project);
  const files = sourceFolders().flatMap(filesUnder).join();
  if (files !== latest.files) Object.assign(latest, { files, memory: new Memory() });
  return latest.memory;
}
