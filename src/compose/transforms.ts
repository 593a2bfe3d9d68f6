import { Transform } from 'node:stream';
import { composeProject } from './compose.ts';
import type { Files } from './compose.ts';
import { deliver } from '../deliver/deliver.ts';
import type { TemplateFile } from '../makes.ts';
import type { Request } from '../request.ts';
import { adaptTemplate } from './template-files.ts';

export function prepend({ features }: Request): Transform {
  return new Transform({
    objectMode: true,
    transform: (file: TemplateFile, _, done) => done(null, adaptTemplate(file, features)),
  });
}

/** Passes no file on: makes' own writer overwrites, and reports success after a failed write. */
export function append(request: Request): Transform {
  return collectProject(request, (files) => deliver(request, files));
}

export function collectProject(request: Request, use: (files: Files) => Promise<void>): Transform {
  const templates: TemplateFile[] = [];
  return new Transform({
    objectMode: true,
    transform(file: TemplateFile, _, done): void {
      templates.push(file);
      done();
    },
    flush(done): void {
      use(composeProject(templates, request)).then(() => done(), done);
    },
  });
}
