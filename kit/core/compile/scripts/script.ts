export interface Script {
  code: string;
  map?: string;
}

export interface ScriptOptions {
  format?: 'es6' | 'commonjs';
  sourceMaps: boolean;
  /** How the source maps to the file, if a step has changed it. */
  inputMap?: string;
  /** For a project with no compiler of its own. */
  fallback?: (source: string, file: string) => Promise<Script>;
}
