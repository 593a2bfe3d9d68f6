import type { Project } from '../project.ts';
import { aurelia1 } from './aurelia1.ts';
import { aurelia2 } from './aurelia2.ts';
import type { Framework } from './framework.ts';

export function frameworkOf({ framework }: Project): Framework {
  return { aurelia1, aurelia2 }[framework];
}
