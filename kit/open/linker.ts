import { aurelia1Linker } from '../aurelia1/linker.ts';
import { aurelia2Linker } from '../aurelia2/linker.ts';
import type { Linker } from '../core/link/options.ts';
import type { Project } from '../core/project/project.ts';

/** Apart from the project's framework, since a command that links nothing need not load the compilers. */
export function linkerOf({ framework }: Project): Linker {
  return { aurelia1: aurelia1Linker, aurelia2: aurelia2Linker }[framework.name];
}
