import { Readable } from 'node:stream';
import { running } from '../au/command.ts';
import { Inputs } from '../core/project/inputs.ts';
import { used } from './amd/modules.ts';

/** A gulp stream that hands each file to `visit`. */
export function eachFile(
  files: string[],
  visit: (file: string, inputs: Inputs) => Promise<void>,
): NodeJS.ReadWriteStream {
  const each = running.project.load<typeof import('gulp-each').default>('gulp-each', 'This task');
  const Vinyl = running.project.load<typeof import('vinyl')>('vinyl', 'This task');
  // The compilers read for themselves, and only what has changed.
  const stream = Readable.from(files.map((path) => new Vinyl({ path, contents: Buffer.alloc(0) })));
  return stream.pipe(
    each((_, { path }, done) => {
      visit(path, used()).then(
        () => done(),
        (error) => done(error instanceof Error ? error : new Error(error)),
      );
    }),
  );
}
