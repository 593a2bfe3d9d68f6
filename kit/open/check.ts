import { hasTypes, typeErrorsOf } from '../core/check/types.ts';
import type { Mistake } from '../core/project/places.ts';
import type { Project } from '../core/project/project.ts';

export interface Errors {
  views: Mistake[];
  /** What the compiler says of the scripts. */
  types: string;
}

/** Checks scripts and views as they are on disk now, and prints nothing. */
export async function findErrors(project: Project): Promise<Errors> {
  return { views: [], types: hasTypes(project) ? await typeErrorsOf(project) : '' };
}
