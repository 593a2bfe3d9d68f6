// The kit and the templates import these packages, which ship no declarations.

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
