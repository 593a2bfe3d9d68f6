// What one build of a watch leaves to the next.
import { filesUnder } from '../../core/files.ts';
import { Results } from '../../core/inputs.ts';
import { perProject } from '../../core/project.ts';
import type { Project } from '../../core/project.ts';
import { sourceFolders } from './modules.ts';

export class Memory extends Results {
  /** Where requests led. */
  readonly targets = new Map<string, string>();
}

const latestOf = perProject(() => ({ files: '', memory: new Memory() }));

/** A file that comes or goes can change what any request means, so all is then forgotten. */
export function memoryOf(project: Project): Memory {
  const latest = latestOf(project);
  const files = sourceFolders().flatMap(filesUnder).join();
  if (files !== latest.files) Object.assign(latest, { files, memory: new Memory() });
  return latest.memory;
}
