import { Readable } from 'node:stream';
import { currentProject } from '../au/command.ts';
import { Inputs } from '../core/project/inputs.ts';
import { perProject } from '../core/project/project.ts';

const usedBy = perProject((project) => new Inputs(project));

/** What the tasks have used so far: files to watch, and assets to publish. */
export function used(): Inputs {
  return usedBy(currentProject());
}

/** A gulp stream that hands each file to `visit`. */
export function eachFile(
  files: string[],
  visit: (file: string, inputs: Inputs) => Promise<void>,
): NodeJS.ReadWriteStream {
  const each = currentProject().load<typeof import('gulp-each').default>('gulp-each', 'This task');
  const Vinyl = currentProject().load<typeof import('vinyl')>('vinyl', 'This task');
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
