import type { Inputs } from '../../project/inputs.ts';

export interface ViewContext {
  /** The view's file, or the script that holds it. */
  file: string;
  inputs: Inputs;
  minify: boolean;
}
