import { Readable } from 'node:stream';
import each from 'gulp-each';
import Vinyl from 'vinyl';
import { Inputs } from '../inputs.mjs';

/** What the tasks have used so far: files to watch, and assets to publish. */
export const used = new Inputs();

/** A gulp stream that hands each file to `visit`. */
export function eachFile(
  files: string[],
  visit: (file: string, inputs: Inputs) => Promise<void>,
): NodeJS.ReadWriteStream {
  // The compilers read for themselves, and only what has changed.
  const stream = Readable.from(files.map((path) => new Vinyl({ path, contents: Buffer.alloc(0) })));
  return stream.pipe(
    each((_, { path }, done) => {
      visit(path, used).then(
        () => done(),
        (error) => done(error instanceof Error ? error : new Error(error)),
      );
    }),
  );
}
