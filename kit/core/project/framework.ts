import type { Inputs } from './inputs.ts';
import type { LinkOptions } from '../link/options.ts';
import type { Project } from './project.ts';
import type { Script } from '../compile/scripts/compile.ts';

/** All in which building for one Aurelia differs from building for the other. */
export interface Framework {
  decorators: 'legacy' | 'standard';
  /** What swc imports from @swc/helpers for them. */
  decoratorHelpers: string[];
  /** Whether it, or an app, reads the names of classes at run time, so that minifying must keep them. */
  readsClassNames: boolean;
  /** Whether a view gets the stylesheet of its own name without asking. */
  pairsStylesheets: boolean;
  /** Whether `class.bind` takes an array's items and an object's keys for classes. */
  bindsClassCollections: boolean;
  /** Applies its conventions to one of the project's scripts, before that is compiled. */
  prepareScript(source: string, file: string, inputs: Inputs): Script;
  /** What a compiled script, the project's or a package's, needs besides. Nothing, if it needs no change. */
  linkScript(
    code: string,
    file: string,
    inputs: Inputs,
    options: LinkOptions,
  ): Promise<string | undefined>;
  /** The module for a view, or for a stylesheet that is wanted as text. */
  textModule(file: string, inputs: Inputs, options: LinkOptions): Promise<string>;
  /** The kit's runtime files that run before the app does. */
  runtimeFiles(project: Project, isHot: boolean): string[];
  /** The packages that the app loads without naming them. */
  impliedPackages: string[];
  /** What follows the runtime in the setup module. */
  setupStatements(inputs: Inputs, options: LinkOptions): string[];
  /** What starts the app, if the page's own script does not. */
  startStatements(inputs: Inputs, options: LinkOptions): string[];
}
