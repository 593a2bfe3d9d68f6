import type { Edit } from '../compile/edits.ts';
import type { Script, ScriptOptions } from '../compile/scripts/script.ts';
import type { Stylesheet } from '../compile/styles/compile.ts';
import type { CompiledView } from '../compile/views/compile.ts';
import type { Inputs } from '../project/inputs.ts';
import type { Project } from '../project/project.ts';
import type { Syntax } from '../read/syntax.ts';

/** What an adapter tells the linker about its bundler and this build. */
export interface LinkOptions {
  linker: Linker;
  minify: boolean;
  sourceMaps: boolean;
  /** Whether the result is bundled, rather than served module by module. */
  isBundled: boolean;
  /** An expression that loads a module when it is evaluated, and no sooner. */
  defer(specifier: string, chunk?: string): string;
  /** The same for a script whose exports are not wanted, where only running it tells whether it waits. */
  deferRun?(specifier: string): string;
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
  /** Whether the bundler has a `require.context` of its own. */
  hasContexts?: boolean;
  /** Whether the bundler fills in `import.meta.env` and `import.meta.glob` as Vite does. */
  hasViteMeta?: boolean;
  /** Whether the bundler finds the module scripts of a page itself. */
  readsPages?: boolean;
  /** The scripts that are being bundled by themselves, each within the one before. */
  standalones?: string[];
  fallback?: ScriptOptions['fallback'];
  /** Results of steps that have run already. */
  compiled?: {
    script(file: string, inputs: Inputs): (Script & { syntax?: Syntax }) | undefined;
    view(file: string, inputs: Inputs): CompiledView | undefined;
    stylesheet(file: string, inputs: Inputs): Stylesheet | undefined;
  };
}

/** How one version of Aurelia's modules find each other. */
export interface Linker {
  /** Applies its conventions to one of the project's scripts, before that is compiled. */
  prepareScript(source: string, file: string, inputs: Inputs): Script;
  /** What a compiled script, the project's or a package's, needs besides. */
  linkScript(syntax: Syntax, inputs: Inputs, options: LinkOptions): Promise<Edit[]>;
  /** The modules that a script names to Aurelia, and not to the bundler. */
  moduleIdsOf(syntax: Syntax): string[];
  /** The module for a view, or for a stylesheet that is wanted as text. */
  textModule(file: string, inputs: Inputs, options: LinkOptions): Promise<string>;
  /** The kit's runtime files that run before the app does. */
  runtimeFiles(project: Project, isHot: boolean): string[];
  /** The packages that the app loads without naming them. */
  impliedPackages: string[];
  /** What follows the runtime in the setup module. */
  setupStatements(inputs: Inputs, options: LinkOptions): string[];
  /** What starts the app, if the page's own script does not. */
  startStatements(inputs: Inputs, options: LinkOptions, pageFile: string): string[];
}
