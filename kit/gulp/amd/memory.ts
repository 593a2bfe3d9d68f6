// What one build of a watch leaves to the next.
import { running } from '../../au/command.ts';
import { filesUnder } from '../../core/project/files.ts';
import { Results } from '../../core/project/inputs.ts';
import type { Inputs } from '../../core/project/inputs.ts';
import { perProject } from '../../core/project/project.ts';
import type { Project } from '../../core/project/project.ts';
import { sourceFolders } from './modules.ts';

export class Memory extends Results {
  /** Where requests led. */
  readonly targets = new Map<string, string>();

  override reuse<Result>(
    file: string,
    source: string,
    inputs: Inputs,
    step: (inputs: Inputs) => Promise<Result>,
  ): Promise<Result> {
    // A single build would only pay for them in memory.
    return running.isWatching ? super.reuse(file, source, inputs, step) : step(inputs);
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
