import type { Project } from '../core/project/project.ts';
import { aurelia1 } from '../aurelia1/linker.ts';
import { aurelia2 } from '../aurelia2/linker.ts';
import type { Framework } from '../core/project/framework.ts';

export function frameworkOf({ framework }: Project): Framework {
  return { aurelia1, aurelia2 }[framework];
}
