import type { Inputs } from '../project/inputs.ts';
import type { Script, ScriptOptions } from '../compile/scripts/compile.ts';
import type { Stylesheet } from '../compile/styles/compile.ts';
import type { CompiledView } from '../compile/views/compile.ts';

/** What an adapter tells the linker about its bundler and this build. */
export interface LinkOptions {
  minify: boolean;
  sourceMaps: boolean;
  /** Whether the result is bundled, rather than served module by module. */
  isBundled: boolean;
  /** An expression that loads a module when it is evaluated, and no sooner. */
  defer(specifier: string, chunk?: string): string;
  /** The bundler's object for hot updates, while there are any. */
  hot?: string;
  /** Whether the adapter tells Aurelia's loader about a file, whoever names it. */
  isRegistered?(file: string): boolean;
  /** Whether no script imports this stylesheet or view, so that it may change without a reload. */
  isForViewsAlone?(file: string): boolean;
  /** The statements that register a script's view, from an adapter that can update it without the script. */
  embedView?(view: string): Promise<string>;
  /** Ids that something else will answer at run time. */
  isExternal?(id: string): boolean;
  fallback?: ScriptOptions['fallback'];
  /** Results of steps that have run already. */
  compiled?: {
    script(file: string, inputs: Inputs): Script | undefined;
    view(file: string, inputs: Inputs): CompiledView | undefined;
    stylesheet(file: string, inputs: Inputs): Stylesheet | undefined;
  };
}
