// The templates' tools import these packages, which ship no declarations.

declare module 'aurelia-cli' {
  export const CLIOptions: { instance: { args: string[] }; getEnvironment(): string };
  export class Configuration {
    constructor(options: object);
    isApplicable(option: string): boolean;
  }
  export interface Bundle {
    moduleId: string;
    hash: string;
    requiresBuild: boolean;
    addAlias(from: string, to: string): void;
    getRawBundledModuleIds(): Set<string>;
    write(target: object): Promise<void>;
  }
  export interface Bundler {
    bundles: Bundle[];
    configTargetBundle: Bundle;
    updateFile(file: { path: string; contents: string; sourceMap?: object }): void;
    build(options: { onRequiringModule(id: string): string | false | undefined }): Promise<void>;
  }
  export const build: { src(project: object): Promise<Bundler> };
}

declare module 'aurelia-cli/lib/build/find-deps.js' {
  export function findJsDeps(file: string, code: string): string[];
}

declare module 'aurelia-webpack-plugin/dist/html-requires-loader.js' {
  const loader: { htmlSymbol: symbol };
  export default loader;
}

// gulp.watch returns chokidar's watcher, but is declared as Node's.
declare module 'fs' {
  interface FSWatcher {
    add(path: string): void;
  }
}

declare module 'gulp-each' {
  export default function each(
    visit: (contents: string, file: { path: string }, done: (error?: Error) => void) => void,
  ): NodeJS.ReadWriteStream;
}

declare module 'postcss-cssnext' {
  export default function cssnext(options: object): import('postcss').AcceptedPlugin;
}
